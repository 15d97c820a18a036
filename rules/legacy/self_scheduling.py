"""When a unit may start, change or stop self-scheduling (Manual M-REG, before 2015)."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from rules.errors import Problem
from rules.money import plain
from rules.operating_day import HOUR, hour_of
from rules.self_scheduling import Approval, Ask, Room, SelfScheduleParameters


@dataclass(frozen=True, slots=True)
class LegacySelfScheduling:
    parameters: SelfScheduleParameters

    @property
    def in_words(self) -> list[str]:
        times = self.parameters
        return [
            f"A unit may ask to start at any time, from {times.rest_minutes} minutes after it last stopped.",
            f"It cannot change or stop for {times.hold_minutes} minutes after a request takes effect, "
            "except for a physical limitation.",
            "Staff approve a request unless it harms reliability or takes the total over the requirement.",
            f"A decision in the first {times.at_once_minutes} minutes of an hour applies at once, "
            "and a later one from the next hour.",
            "A unit that self-schedules for any part of an hour is not made whole for that hour, "
            "unless staff directed it for reliability.",
        ]

    def free_from(self, last: Approval) -> datetime:
        minutes = self.parameters.rest_minutes if last.ask == Ask.STOP else self.parameters.hold_minutes
        return last.effective_at + timedelta(minutes=minutes)

    def check_request(
        self, ask: Ask, last: Approval | None, *, is_physical: bool, now: datetime, zone: ZoneInfo
    ) -> list[Problem]:
        is_on = last is not None and last.ask != Ask.STOP
        if is_on and ask == Ask.START:
            message = "This unit is already approved to self-schedule. Ask for a change instead."
            return [Problem("already_self_scheduled", message, "ask")]
        if not is_on and ask != Ask.START:
            message = f"This unit has no self-schedule to {ask}. Ask to start one instead."
            return [Problem("not_self_scheduled", message, "ask")]
        if last is None or now >= self.free_from(last) or (is_on and is_physical):
            return []
        again = f"Ask again from {self.free_from(last).astimezone(zone):%H:%M:%S %Z on %Y-%m-%d}"
        if is_on:
            message = (
                f"A self-schedule cannot be changed or stopped for {self.parameters.hold_minutes} minutes "
                f"after it takes effect. {again}, or state the physical limitation that calls for it."
            )
            return [Problem("self_schedule_held", message, "limitation")]
        message = f"A unit must wait {self.parameters.rest_minutes} minutes after it stops. {again}."
        return [Problem("too_soon_after_stopping", message, "ask")]

    def takes_effect_at(self, decided_at: datetime) -> datetime:
        """At once early in an hour, and otherwise as the next begins.

        >>> rules = LegacySelfScheduling(SelfScheduleParameters())
        >>> times = (datetime.fromisoformat(f"2026-05-01T14:{at}Z") for at in ("29:59", "30:00"))
        >>> [f"{rules.takes_effect_at(each):%H:%M:%S}" for each in times]
        ['14:29:59', '15:00:00']
        """
        start = hour_of(decided_at)
        is_early = decided_at - start < timedelta(minutes=self.parameters.at_once_minutes)
        return decided_at if is_early else start + HOUR

    def check_approval(self, room: Room) -> list[Problem]:
        """A request that adds nothing passes, even if the requirement has since fallen below the total."""
        if room.total_mw <= room.required_mw or room.asked_mw <= room.own_mw:
            return []
        message = (
            f"It would take the self-scheduled total to {plain(room.total_mw)} MW, which is over the "
            f"requirement of {plain(room.required_mw)} MW."
        )
        return [Problem("over_requirement", message)]
