from rest_framework.routers import SimpleRouter

from audits.api import audits, scores

router = SimpleRouter()
router.register("telemetry", scores.TelemetryRoutes, "telemetry")
router.register("scores", scores.ScoreRoutes)
router.register("audit-tests", audits.AuditTestRoutes, "audit-test")
router.register("audit-reports", audits.AuditReportRoutes, "audit-report")
