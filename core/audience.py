"""Who may read a model's rows. Each model states it in `audience`, and `core.scoping` applies it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Audience:
    """Staff and the market monitor read everything. This says who else does."""

    public: bool = False
    participant_paths: tuple[str, ...] = ()


PUBLIC = Audience(public=True)
OPERATOR_ONLY = Audience()


def participant_at(*paths: str) -> Audience:
    """The participant that any of these lookups leads to, such as `resource__lead_participant`."""
    return Audience(participant_paths=paths)


LEAD_PARTICIPANT = participant_at("resource__lead_participant")
