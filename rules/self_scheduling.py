"""What a request to self-schedule says, in a market where staff decide such requests."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum


class Ask(StrEnum):
    START = "start"
    CHANGE = "change"
    STOP = "stop"


@dataclass(frozen=True, slots=True)
class Approval:
    """A request that staff approved, and when it applies. That may still lie ahead."""

    ask: Ask
    effective_at: datetime


@dataclass(frozen=True, slots=True)
class SelfScheduleParameters:
    rest_minutes: int = 60
    hold_minutes: int = 60
    at_once_minutes: int = 30
