from rest_framework.routers import SimpleRouter

from market.api import prices, requirements, selection

router = SimpleRouter()
router.register("requirements", requirements.RequirementRoutes, "requirement")
router.register("prices", prices.PriceRoutes, "price")
router.register("selections", selection.RunRoutes, "selection")
router.register("awards", selection.AwardRoutes)
