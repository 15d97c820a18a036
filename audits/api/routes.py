from rest_framework.routers import SimpleRouter

from audits.api import audits, performance, planning, qualification, scores, study, telemetry

router = SimpleRouter()
router.register("telemetry", telemetry.TelemetryRoutes, "telemetry")
router.register("scores", scores.ScoreRoutes)
router.register("performance", performance.PerformanceRoutes, "performance")
router.register("agc-studies", study.StudyRoutes, "agc-study")
router.register("audit-tests", audits.AuditTestRoutes, "audit-test")
router.register("audit-queue", planning.AuditQueueRoutes, "audit-queue")
router.register("audit-standings", planning.AuditStandingRoutes, "audit-standing")
router.register("instructed-tests", planning.InstructedTestRoutes, "instructed-test")
router.register("audit-reports", audits.AuditReportRoutes, "audit-report")
router.register("qualifications", qualification.QualificationRoutes, "qualification")
