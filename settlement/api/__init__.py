from rest_framework.routers import SimpleRouter

from settlement.api import analysis, disputes, inputs, settling, shadow, statements

router = SimpleRouter()
router.register("statements", statements.StatementRoutes)
router.register("statement-lines", statements.LineRoutes)
router.register("monthly-statements", statements.MonthlyStatementRoutes)
router.register("settlements", settling.SettlementRoutes)
router.register("rulings", settling.RulingRoutes)
router.register("shadow-resources", shadow.ShadowResourceRoutes, "shadow-resource")
router.register("disputes", disputes.DisputeRoutes)
router.register("load-obligations", inputs.LoadRoutes)
router.register("reserve-awards", inputs.ReserveRoutes)
router.register("payments", inputs.PaymentRoutes)
router.register("revenue", analysis.RevenueRoutes, "revenue")
router.register("payment-differences", analysis.DifferenceRoutes, "payment-difference")
