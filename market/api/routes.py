from rest_framework.routers import SimpleRouter

from market.api import (
    awards,
    prices,
    requirements,
    schedules,
    selection,
    self_schedules,
    signals,
    steering,
    unit_reports,
)

router = SimpleRouter()
router.register("requirements", requirements.RequirementRoutes, "requirement")
router.register("requirement-schedules", schedules.ScheduleRoutes, "schedule")
router.register("prices", prices.PriceRoutes, "price")
router.register("energy-prices", prices.EnergyPriceRoutes, "energy-price")
router.register("signal-mileages", signals.SignalMileageRoutes, "signal-mileage")
router.register("selections", selection.RunRoutes, "selection")
router.register("selection-alerts", selection.AlertRoutes, "selection-alert")
router.register("selection-settings", steering.SettingsRoutes, "selection-settings")
router.register("steering", steering.InstructionRoutes, "instruction")
router.register("self-schedule-requests", self_schedules.RequestRoutes, "self-schedule")
router.register("unit-reports", unit_reports.UnitReportRoutes, "unit-report")
router.register("awards", awards.AwardRoutes, "award")
router.register("what-ifs", awards.WhatIfRoutes, "what-if")
