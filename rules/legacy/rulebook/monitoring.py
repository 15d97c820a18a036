from rules.isone.rulebook.monitoring import IsoNeMonitoringRules


class LegacyMonitoringRules(IsoNeMonitoringRules):
    pass
