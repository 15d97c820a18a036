"""How performance is scored and audited."""

from abc import abstractmethod
from collections.abc import Sequence
from decimal import Decimal
from typing import ClassVar

from rules.audit import AuditTest, Rating
from rules.history import HistoryRule
from rules.resources import Signal
from rules.rulebook.base import BoundRules
from rules.scoring import Capability, Carry, Cause, HourDetail, HourScore
from rules.simulation import Dispatch, ResourceModel
from rules.telemetry import Floats, Readings, Trace
from rules.track_record import Check, Factors, TrackRecord


class MonitoringRules(BoundRules):
    monitoring_parameters: ClassVar[tuple[str, ...]] = ("monitoring", "audit")

    scoring_note: ClassVar[str]
    """What every report must say about the scoring method."""

    @property
    def history(self) -> HistoryRule | None:
        """How hourly scores make a historic score, and when that disqualifies. None if they make none."""
        return None

    @property
    def usual_mileages(self) -> dict[Signal, Decimal]:
        """Each signal that the market sends, with the hourly mileage that stands in for an imported one."""
        return {}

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

    @abstractmethod
    def lost_points(self, detail: HourDetail, capability: Capability) -> dict[Cause, float]:
        """1 − score, split among its causes."""

    @abstractmethod
    def fitted_model(self, detail: HourDetail, capability: Capability) -> ResourceModel:
        """The delay, rate and reach that best describe an hour on regulation."""

    @abstractmethod
    def replay(
        self, hours: Sequence[tuple[HourDetail, Capability]], offers: Sequence[Capability]
    ) -> list[list[HourScore]]:
        """For each offer, what the recorded hours would have scored under it."""

    @abstractmethod
    def simulate_dispatch(self, ace_mw: Floats, fleet: Sequence[tuple[Capability, float]]) -> Dispatch:
        """Setpoints that oppose four-second area control error, for units with these deadbands in MW."""

    @abstractmethod
    def propose_factors(self, record: TrackRecord, energy_mwh: Decimal | None) -> Factors | None:
        """None if the record is too short. `energy_mwh` is the size of a store."""

    @abstractmethod
    def qualification_checks(self, record: TrackRecord, rating: Rating) -> list[Check]: ...
