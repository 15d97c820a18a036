"""What a request to self-schedule says, in a market where staff decide such requests."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from enum import StrEnum
from typing import Protocol
from zoneinfo import ZoneInfo

from rules.errors import Problem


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
class Room:
    """An hour's requirement, and the capacity that is self-scheduled: the others', and a resource's own."""

    required_mw: Decimal
    others_mw: Decimal
    own_mw: Decimal
    asked_mw: Decimal

    @property
    def total_mw(self) -> Decimal:
        """What would be self-scheduled if the request were approved."""
        return self.others_mw + self.asked_mw


@dataclass(frozen=True, slots=True)
class SelfScheduleParameters:
    rest_minutes: int = 60
    hold_minutes: int = 60
    at_once_minutes: int = 30


class SelfScheduling(Protocol):
    """The rules for such requests. `last` is the resource's latest approved one, if it has any."""

    @property
    def in_words(self) -> list[str]:
        """The rules, with the parameters in force, as sentences for a page."""

    def free_from(self, last: Approval) -> datetime:
        """When the next request may come, without a physical limitation."""

    def check_request(
        self, ask: Ask, last: Approval | None, *, is_physical: bool, now: datetime, zone: ZoneInfo
    ) -> list[Problem]:
        """Every rule that the request breaks by what it asks, or by when."""

    def takes_effect_at(self, decided_at: datetime) -> datetime: ...

    def check_approval(self, room: Room) -> list[Problem]:
        """Every rule that approving the request would break."""
