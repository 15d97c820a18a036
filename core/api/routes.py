from rest_framework.routers import SimpleRouter

from core.api import accounts, jobs, markets, records, resources, tokens

router = SimpleRouter()
router.register("markets", markets.MarketRoutes)
router.register("participants", accounts.ParticipantRoutes)
router.register("users", accounts.UserRoutes)
router.register("tokens", tokens.TokenRoutes, "token")
router.register("resources", resources.ResourceRoutes)
router.register("ownerships", resources.OwnershipRoutes)
router.register("sub-resources", resources.SubResourceRoutes, "sub-resource")
router.register("jobs", jobs.JobRoutes)
router.register("notices", records.NoticeRoutes)
router.register("changes", records.ChangeRoutes)
