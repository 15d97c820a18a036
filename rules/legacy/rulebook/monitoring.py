from dataclasses import fields

from rules.audit import AuditParameters
from rules.isone.rulebook.audits import IsoNeAuditRules
from rules.legacy import metering
from rules.scoring import Capability, Carry, HourDetail, LossCause, Yardstick
from rules.telemetry import Trace


class LegacyMonitoringRules(IsoNeAuditRules):
    monitoring_parameters = (
        "monitoring.max_reading_age_s",
        *(f"audit.{each.name}" for each in fields(AuditParameters) if each.name != "qualifying_score"),
    )
    yardstick = Yardstick.UNSCORED
    failed_audit_effect = "selection caps its offers at"
    scoring_note = (
        "Pay is for time on regulation and mileage alone. Mileage is the movement of a unit that follows "
        "each setpoint at the offered rate with no delay, which is this project's reading of the rule."
    )

    def trace_hour(self, trace: Trace, capability: Capability, carry: Carry | None) -> HourDetail:
        return metering.measure_hour(trace, capability, carry)

    def lost_points(self, detail: HourDetail, capability: Capability) -> dict[LossCause, float]:
        return {}
