"""The change log."""

from datetime import datetime

from core.actor import Actor
from core.models import Change


def record(
    actor: Actor,
    action: str,
    summary: str,
    *,
    now: datetime,
    participant_id: int | None = None,
    url: str = "",
) -> None:
    """Append a line. With a participant, that participant's users can read it too."""
    Change.objects.create(
        recorded_at=now,
        user=actor.user,
        channel=actor.channel,
        participant_id=participant_id,
        action=action,
        summary=summary,
        url=url,
    )
