from rules.isone.rulebook.monitoring import IsoNeMonitoringRules


class PjmMonitoringRules(IsoNeMonitoringRules):
    pass
