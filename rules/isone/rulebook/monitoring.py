from collections.abc import Sequence
from decimal import Decimal

from rules.audit import AuditTest, Rating
from rules.isone import audit, diagnosis, dispatch, qualification, replay, scoring
from rules.rulebook.monitoring import MonitoringRules
from rules.scoring import Capability, Carry, Cause, HourDetail, HourScore
from rules.simulation import Dispatch, ResourceModel
from rules.telemetry import Floats, Readings, Trace
from rules.track_record import Check, Factors, TrackRecord


class IsoNeMonitoringRules(MonitoringRules):
    scoring_note = (
        "The envelopes and scores are this project's reconstruction of ISO New England's method, "
        "whose formulas are not published. They can differ from the ISO's own."
    )

    def score_hour(self, trace: Trace, capability: Capability, carry: Carry | None) -> HourScore:
        return scoring.score_hour(trace, capability, self.parameters.monitoring, carry)

    def trace_hour(self, trace: Trace, capability: Capability, carry: Carry | None) -> HourDetail:
        return scoring.trace_hour(trace, capability, self.parameters.monitoring, carry)

    def score_readings(self, readings: Readings, capability: Capability) -> list[HourDetail]:
        return scoring.score_readings(readings, capability, self.parameters.monitoring)

    def find_tests(self, trace: Trace, capability: Capability, deadband_mw: float) -> list[AuditTest]:
        return audit.find_tests(trace, capability, deadband_mw, self.parameters.audit)

    def find_tests_in_readings(
        self, readings: Readings, capability: Capability, deadband_mw: float
    ) -> list[AuditTest]:
        parameters = self.parameters
        return audit.find_tests_in_readings(
            readings, capability, deadband_mw, parameters.audit, parameters.monitoring
        )

    def rate(self, tests: Sequence[AuditTest], capacity_mw: Decimal, arr_mw_per_min: Decimal) -> Rating:
        return audit.rate(tests, capacity_mw, arr_mw_per_min, self.parameters.audit)

    def lost_points(self, detail: HourDetail, capability: Capability) -> dict[Cause, float]:
        return diagnosis.lost_points(detail, capability)

    def fitted_model(self, detail: HourDetail, capability: Capability) -> ResourceModel:
        return diagnosis.fit_response(detail, capability)[0]

    def replay(
        self, hours: Sequence[tuple[HourDetail, Capability]], offers: Sequence[Capability]
    ) -> list[list[HourScore]]:
        return replay.replay(hours, offers, self.parameters.monitoring)

    def simulate_dispatch(self, ace_mw: Floats, fleet: Sequence[tuple[Capability, float]]) -> Dispatch:
        tuning = dispatch.DispatchParameters()
        targets = dispatch.fleet_targets(ace_mw, tuning)
        setpoints_mw = dispatch.setpoints(targets, [dispatch.Unit(*unit) for unit in fleet], tuning)
        return Dispatch(targets.total_mw, targets.energy_neutral_mw, setpoints_mw)

    def propose_factors(self, record: TrackRecord, energy_mwh: Decimal | None) -> Factors | None:
        return qualification.propose_factors(record, energy_mwh, self.parameters.audit)

    def qualification_checks(self, record: TrackRecord, rating: Rating) -> list[Check]:
        return qualification.qualification_checks(record, rating, self.parameters.audit)
