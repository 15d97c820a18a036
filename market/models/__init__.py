from market.models.requirements import RequirementOverride, RequirementSchedule, ScheduleEntry
from market.models.selection import Award, SelectionRun
from market.models.series import EnergyPrice, RegulationPrice, Stage, SystemLoad

__all__ = [
    "Award",
    "EnergyPrice",
    "RegulationPrice",
    "RequirementOverride",
    "RequirementSchedule",
    "ScheduleEntry",
    "SelectionRun",
    "Stage",
    "SystemLoad",
]
