from market.models.explanations import BreakEven, WhatIf
from market.models.operation import InputAlert, Instruction, SelectionSettings, UnitReport
from market.models.requirements import RequirementOverride, RequirementSchedule, ScheduleEntry
from market.models.selection import Award, SelectionRun
from market.models.self_schedules import SelfScheduleRequest
from market.models.series import EnergyPrice, PricePair, RegulationPrice, Stage, SystemLoad
from market.models.signals import SignalMileage

__all__ = [
    "Award",
    "BreakEven",
    "EnergyPrice",
    "InputAlert",
    "Instruction",
    "PricePair",
    "RegulationPrice",
    "RequirementOverride",
    "RequirementSchedule",
    "ScheduleEntry",
    "SelectionRun",
    "SelectionSettings",
    "SelfScheduleRequest",
    "SignalMileage",
    "Stage",
    "SystemLoad",
    "UnitReport",
    "WhatIf",
]
