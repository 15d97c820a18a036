"""Whether a resource may ask staff to let it regulate whatever the price."""

from typing import ClassVar

from rules.rulebook.base import BoundRules
from rules.self_scheduling import SelfScheduling


class SelfScheduleRules(BoundRules):
    self_schedule_parameters: ClassVar[tuple[str, ...]] = ()

    @property
    def self_scheduling(self) -> SelfScheduling | None:
        """The rules for such requests, or None if this rulebook takes none."""
        return None
