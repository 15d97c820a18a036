from rest_framework.routers import SimpleRouter

from offers.api.energy import EnergyOfferRoutes
from offers.api.ito import ItoQueryRoutes
from offers.api.offers import OfferRoutes, SubmissionRoutes

router = SimpleRouter()
router.register("offers", OfferRoutes, "offer")
router.register("submissions", SubmissionRoutes, "submission")
router.register("energy-offers", EnergyOfferRoutes, "energy-offer")
router.register("ito-queries", ItoQueryRoutes, "ito-query")
