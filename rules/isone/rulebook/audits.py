from collections.abc import Sequence
from decimal import Decimal

from rules.audit import AuditTest, Rating
from rules.isone import audit, diagnosis, dispatch, qualification
from rules.rulebook.monitoring import MonitoringRules
from rules.scoring import Capability, HourDetail
from rules.simulation import Dispatch, ResourceModel
from rules.telemetry import Flags, Floats, Readings, Trace
from rules.track_record import Check, TrackRecord


class IsoNeAuditRules(MonitoringRules):
    """The part of ISO New England's monitoring that does not depend on how an hour is scored."""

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

    def simulate_dispatch(self, ace_mw: Floats, fleet: Sequence[tuple[Capability, float]]) -> Dispatch:
        tuning = dispatch.AgcTuning()
        targets = dispatch.fleet_targets(ace_mw, tuning)
        setpoints_mw = dispatch.setpoints(targets, [dispatch.Unit(*unit) for unit in fleet], tuning)
        return Dispatch(targets.total_mw, targets.energy_neutral_mw, setpoints_mw)

    def qualification_checks(self, record: TrackRecord, rating: Rating) -> list[Check]:
        return qualification.qualification_checks(record, rating, self.parameters.audit, self.yardstick)

    def fit_response(self, detail: HourDetail, capability: Capability) -> tuple[ResourceModel, Flags]:
        return diagnosis.fit_response(detail, capability)
