"""The one place that decides which rows a user may read."""

from typing import Any, TypeVar

from django.contrib.auth.models import AnonymousUser
from django.db.models import Exists, Model, OuterRef, Q, QuerySet

from core.audience import LEAD_PARTICIPANT, Audience
from core.models import Permission, Resource, User

Row = TypeVar("Row", bound=Model)


def visible_to(user: User | AnonymousUser, rows: QuerySet[Row]) -> QuerySet[Row]:
    """Narrow `rows` to what `user` may read. A model that states no audience is an error, never open."""
    model: Any = rows.model
    audience: Audience = model.audience
    if audience.public:
        return rows
    if not isinstance(user, User):
        return rows.none()
    if user.can(Permission.READ_ALL):
        return rows
    if user.participant_id is None or not audience.participant_paths:
        return rows.none()
    own = [_leading_to(user.participant_id, model, path) for path in audience.participant_paths]
    return rows.filter(Q(*own, _connector=Q.OR))


def history_visible_to(user: User | AnonymousUser, rows: QuerySet[Row]) -> QuerySet[Row]:
    """The rows of `visible_to`, for a caller that takes the newest few of a long history.

    It spends a query on the ids of the user's resources. Given only a join, PostgreSQL cannot tell that a
    newcomer has no rows, and looks for them among everyone's.
    """
    model: Any = rows.model
    if model.audience != LEAD_PARTICIPANT or not isinstance(user, User) or user.can(Permission.READ_ALL):
        return visible_to(user, rows)
    led = Resource.objects.filter(lead_participant=user.participant_id)
    return rows.filter(resource__in=list(led.values_list("pk", flat=True)))


def _leading_to(participant_id: int, model: Any, path: str) -> Q:
    own = Q(**{path: participant_id})
    if path.count("__") < 2:
        return own
    # As a join, SQLite would start from the participant, and read every row that lies on the way.
    return Q(Exists(model._default_manager.filter(own, pk=OuterRef("pk"))))
