from rest_framework.routers import SimpleRouter

from core.api import jobs, records, resources

router = SimpleRouter()
router.register("markets", resources.MarketRoutes)
router.register("participants", resources.ParticipantRoutes)
router.register("resources", resources.ResourceRoutes)
router.register("jobs", jobs.JobRoutes)
router.register("notices", records.NoticeRoutes)
router.register("changes", records.ChangeRoutes)
