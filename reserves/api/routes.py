from rest_framework.routers import SimpleRouter

from reserves.api import bids, conditions, dispatches, network, prices, units

router = SimpleRouter()
router.register("reserve-zones", network.ZoneRoutes, "reserve-zone")
router.register("reserve-zone-shares", network.ZoneShareRoutes, "zone-share")
router.register("buses", network.BusRoutes, "bus")
router.register("networks", network.NetworkRoutes, "network")
router.register("reserve-units", units.UnitRoutes, "reserve-unit")
router.register("unit-statuses", units.StatusRoutes, "unit-status")
router.register("demand-bids", bids.DemandBidRoutes, "demand-bid")
router.register("demand-response-blocks", bids.BlockRoutes, "demand-block")
router.register("external-transactions", bids.TransactionRoutes, "external-transaction")
router.register("dispatch-loads", conditions.LoadRoutes, "dispatch-load")
router.register("dispatch-settings", conditions.SettingsRoutes, "dispatch-settings")
router.register("dispatches", dispatches.DispatchRoutes, "dispatch")
router.register("reserve-prices", prices.PriceRoutes, "reserve-price")
router.register("reserve-designations", dispatches.DesignationRoutes, "designation")
