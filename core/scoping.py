"""The one place that decides which rows a user may read."""

from typing import Any, TypeVar

from django.contrib.auth.models import AnonymousUser
from django.db.models import Model, Q, QuerySet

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
    own = [Q(**{path: user.participant_id}) for path in audience.participant_paths]
    return rows.filter(Q(*own, _connector=Q.OR))
