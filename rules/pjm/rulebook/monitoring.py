from decimal import Decimal

from rules.history import HistoryRule
from rules.isone.rulebook.monitoring import IsoNeMonitoringRules
from rules.resources import Signal


class PjmMonitoringRules(IsoNeMonitoringRules):
    monitoring_parameters = ("monitoring.max_reading_age_s", "pjm_monitoring", "audit")

    @property
    def history(self) -> HistoryRule:
        return self.parameters.pjm_monitoring.history

    @property
    def usual_mileages(self) -> dict[Signal, Decimal]:
        own = self.parameters.pjm_monitoring
        return {Signal.REG_A: own.usual_rega_mileage, Signal.REG_D: own.usual_regd_mileage}
