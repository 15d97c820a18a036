"""The one place that decides which rows a user may read."""

from typing import Any, TypeVar

from django.contrib.auth.models import AnonymousUser
from django.db.models import Exists, Model, OuterRef, Q, QuerySet

from core.audience import Audience
from core.models import Permission, User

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


def _leading_to(participant_id: int, model: Any, path: str) -> Q:
    own = Q(**{path: participant_id})
    if path.count("__") < 2:
        return own
    # As a join, SQLite would start from the participant, and read every row that lies on the way.
    return Q(Exists(model._default_manager.filter(own, pk=OuterRef("pk"))))
