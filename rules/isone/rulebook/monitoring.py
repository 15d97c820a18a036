from decimal import Decimal

from rules.isone import diagnosis, qualification, scoring
from rules.isone.rulebook.audits import IsoNeAuditRules
from rules.scoring import Capability, Carry, HourDetail, HourScore, LossCause, Yardstick
from rules.telemetry import Trace
from rules.track_record import Factors, TrackRecord


class IsoNeMonitoringRules(IsoNeAuditRules):
    yardstick = Yardstick.ENVELOPES
    proposes_factors = True
    scoring_note = (
        "The envelopes and scores are this project's reconstruction of ISO New England's method, "
        "whose formulas are not published. They can differ from the ISO's own."
    )

    def score_hour(self, trace: Trace, capability: Capability, carry: Carry | None) -> HourScore:
        return scoring.score_hour(trace, capability, self.parameters.monitoring, carry)

    def trace_hour(self, trace: Trace, capability: Capability, carry: Carry | None) -> HourDetail:
        return scoring.trace_hour(trace, capability, self.parameters.monitoring, carry)

    def lost_points(self, detail: HourDetail, capability: Capability) -> dict[LossCause, float]:
        return diagnosis.lost_points(detail, capability)

    def propose_factors(self, record: TrackRecord, energy_mwh: Decimal | None) -> Factors | None:
        return qualification.propose_factors(record, energy_mwh, self.parameters.audit)
