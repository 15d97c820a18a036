"""What reading a day's inputs finds wanting."""

from dataclasses import dataclass, field
from datetime import datetime
from zoneinfo import ZoneInfo

from rules.errors import Problem
from rules.operating_day import hour_name
from settlement.day_inputs.duties import Duty


@dataclass
class Findings:
    """What is `missing` blocks the day's statements, and what is `awaited` makes them preliminary."""

    zone: ZoneInfo
    missing: list[Problem] = field(default_factory=list)
    awaited: set[str] = field(default_factory=set)
    without_telemetry: list[Duty] = field(default_factory=list)

    def lacks(self, start: datetime, code: str, what: str) -> None:
        """Regulation and reserves may both find the same thing missing. It is said once."""
        if (problem := Problem(code, f"{hour_name(start, self.zone)} lacks {what}.")) not in self.missing:
            self.missing.append(problem)
