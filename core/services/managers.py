"""Who manages a participant's users, tokens and registrations."""

from core.actor import Actor
from core.models import Permission

MANAGERS = (Permission.MANAGE_PARTICIPANT, Permission.OPERATE)


def require_manager(actor: Actor, participant_id: int | None) -> None:
    """Staff manage everyone, and an administrator manages its own participant. None is the operator."""
    if participant_id is None:
        actor.require(Permission.OPERATE)
    elif not actor.can(Permission.OPERATE):
        actor.require_for(participant_id, Permission.MANAGE_PARTICIPANT)
