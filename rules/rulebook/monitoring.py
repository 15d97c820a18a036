"""How performance is scored and audited."""

from abc import abstractmethod
from collections.abc import Sequence
from decimal import Decimal
from typing import ClassVar

from rules.audit import AuditTest, Rating
from rules.rulebook.base import BoundRules
from rules.scoring import Capability, Carry, HourDetail, HourScore
from rules.telemetry import Readings, Trace


class MonitoringRules(BoundRules):
    scoring_note: ClassVar[str]
    """What every report must say about the scoring method."""

    @abstractmethod
    def score_hour(self, trace: Trace, capability: Capability, carry: Carry | None) -> HourScore: ...

    @abstractmethod
    def trace_hour(self, trace: Trace, capability: Capability, carry: Carry | None) -> HourDetail:
        """The same score, with the envelopes and the score of each sample."""

    @abstractmethod
    def score_readings(self, readings: Readings, capability: Capability) -> list[HourDetail]: ...

    @abstractmethod
    def find_tests(self, trace: Trace, capability: Capability, deadband_mw: float) -> list[AuditTest]: ...

    @abstractmethod
    def find_tests_in_readings(
        self, readings: Readings, capability: Capability, deadband_mw: float
    ) -> list[AuditTest]: ...

    @abstractmethod
    def rate(self, tests: Sequence[AuditTest], capacity_mw: Decimal, arr_mw_per_min: Decimal) -> Rating: ...
