from rules.legacy.self_scheduling import LegacySelfScheduling
from rules.rulebook.self_scheduling import SelfScheduleRules


class LegacySelfScheduleRules(SelfScheduleRules):
    self_schedule_parameters = ("self_schedules",)

    @property
    def self_scheduling(self) -> LegacySelfScheduling:
        return LegacySelfScheduling(self.parameters.self_schedules)
