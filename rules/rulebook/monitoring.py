"""How performance is scored and audited."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime, timedelta
from decimal import Decimal
from typing import ClassVar

from rules.audit import AuditTest, Rating
from rules.history import HistoryRule
from rules.hours import hours_in
from rules.offers import Physical
from rules.replay import replayed_traces
from rules.resources import Signal
from rules.rulebook.base import BoundRules
from rules.scoring import Capability, Carry, HourDetail, HourScore, LossCause, Yardstick
from rules.simulation import Dispatch, ResourceModel
from rules.telemetry import Flags, Floats, Readings, Trace
from rules.three_part import Part
from rules.track_record import Check, Factors, TrackRecord


class MonitoringRules(BoundRules):
    monitoring_parameters: ClassVar[tuple[str, ...]] = ("monitoring", "audit")

    yardstick: ClassVar[Yardstick]

    lookahead: ClassVar[timedelta] = timedelta(0)
    """How far into the next hour a score reads. A trace that is to be scored runs on by this much."""

    rate_name: ClassVar[str] = "ARR"
    rate_title: ClassVar[str] = "automatic response rate (ARR)"
    """What the rate that an audit checks is called, for short and in full."""

    follows_ace: ClassVar[bool] = True
    """Whether setpoints come from area control error, so that `simulate_dispatch` describes the market."""

    proposes_factors: ClassVar[bool] = False
    """Whether a track record leads to derate and service factors."""

    failed_audit_effect: ClassVar[str] = "the resource can be selected only if its offer is within"
    """What a failed audit does, in words that the audited values complete."""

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

    def judged_terms(self, terms: Physical, assigned_mw: Decimal | None = None) -> Physical:
        """What an hour on these terms is judged by, given the MW assigned if it was selected."""
        return terms

    def score_hour(self, trace: Trace, capability: Capability, carry: Carry | None) -> HourScore:
        return self.trace_hour(trace, capability, carry).summary

    @abstractmethod
    def trace_hour(self, trace: Trace, capability: Capability, carry: Carry | None) -> HourDetail:
        """The same score, with the working behind it."""

    def score_readings(self, readings: Readings, capability: Capability) -> list[HourDetail]:
        """Every hour that has any telemetry, in order."""

        def work_out(trace: Trace, carry: Carry | None) -> HourDetail:
            return self.trace_hour(trace, capability, carry)

        return list(hours_in(readings, self.parameters.monitoring, work_out, self.lookahead))

    @abstractmethod
    def find_tests(self, trace: Trace, capability: Capability, deadband_mw: float) -> list[AuditTest]: ...

    @abstractmethod
    def find_tests_in_readings(
        self, readings: Readings, capability: Capability, deadband_mw: float
    ) -> list[AuditTest]: ...

    @abstractmethod
    def rate(self, tests: Sequence[AuditTest], capacity_mw: Decimal, arr_mw_per_min: Decimal) -> Rating: ...

    @abstractmethod
    def lost_points(
        self, detail: HourDetail, capability: Capability
    ) -> Mapping[LossCause, float] | Mapping[Part, float]:
        """1 − score, split among its causes."""

    @abstractmethod
    def fit_response(self, detail: HourDetail, capability: Capability) -> tuple[ResourceModel, Flags]:
        """The delay, rate and reach that best describe an hour on regulation, and when it had no energy."""

    def replay(
        self, hours: Sequence[tuple[HourDetail, Capability]], offers: Sequence[Capability]
    ) -> list[list[HourScore]]:
        """For each offer, what the recorded hours would have scored under it."""
        fits = [self.fit_response(*hour) for hour in hours]
        return [list(self._scored(list(replayed_traces(offer, hours, fits)), offer)) for offer in offers]

    def _scored(self, hours: Sequence[Trace], offer: Capability) -> Iterator[HourScore]:
        by_start = {hour.start: hour for hour in hours}
        carries: dict[datetime, Carry] = {}
        for hour in hours:
            later = by_start.get(hour.end) if self.lookahead else None
            trace = hour.followed_by(later.between(hour.end, hour.end + self.lookahead)) if later else hour
            score = self.score_hour(trace, offer, carries.get(hour.start))
            carries[hour.end] = score.carry
            yield score

    @abstractmethod
    def simulate_dispatch(self, ace_mw: Floats, fleet: Sequence[tuple[Capability, float]]) -> Dispatch:
        """Setpoints that oppose four-second area control error, for units with these deadbands in MW."""

    def propose_factors(self, record: TrackRecord, energy_mwh: Decimal | None) -> Factors | None:
        """None if the record is too short. `energy_mwh` is the size of a store."""
        return None

    @abstractmethod
    def qualification_checks(self, record: TrackRecord, rating: Rating) -> list[Check]: ...
