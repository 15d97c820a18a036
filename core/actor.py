"""Who is asking a service to do something."""

from dataclasses import dataclass

from core.models import Channel, Permission, User
from rules.errors import NotAllowed


@dataclass(frozen=True)
class Actor:
    """A user and the channel that they came by. With no user it is the portal itself, or its host."""

    user: User | None
    channel: Channel

    def can(self, permission: Permission) -> bool:
        return self.user is None or self.user.can(permission)

    def require(self, *any_of: Permission) -> None:
        if not any(map(self.can, any_of)):
            raise NotAllowed.because("not_allowed", f"Your role may not {any_of[0]}.")

    def require_for(self, participant_id: int, permission: Permission) -> None:
        """Refuse unless the actor holds a participant's permission, at this participant."""
        self.require(permission)
        if self.user is not None and self.user.participant_id != participant_id:
            raise NotAllowed.because("not_allowed", "You may act only for your own participant.")


SCHEDULER = Actor(None, Channel.SCHEDULE)
COMMAND_LINE = Actor(None, Channel.COMMAND)
