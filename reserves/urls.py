from django.urls import include, path

from reserves.views import bids, conditions, console, network, prices, units

real_time = [
    path("prices/", prices.reserve_prices, name="reserve-prices"),
    path("prices/lmps/", prices.lmps, name="lmps"),
    path("prices/<int:pk>/", prices.interval_prices, name="interval-prices"),
    path("designations/", units.designations, name="designations"),
    path("units/", units.units, name="reserve-units"),
    path("units/<int:pk>/", units.edit_unit, name="edit-unit"),
    path("bids/", bids.bids, name="dispatch-bids"),
    path("bids/demand/", bids.bid_demand, name="bid-demand"),
    path("bids/blocks/", bids.offer_blocks, name="offer-blocks"),
    path("bids/transactions/", bids.schedule_transaction, name="schedule-transaction"),
    path("bids/withdraw/", bids.withdraw, name="withdraw-bids"),
    path("dispatch/", console.dispatches, name="dispatches"),
    path("dispatch/<int:pk>/", console.dispatch, name="dispatch"),
    path("dispatch/<int:pk>/replay/", console.replay, name="replay-dispatch"),
    path("dispatch/load/", conditions.load, name="dispatch-load"),
    path("dispatch/on-line/", conditions.statuses, name="unit-statuses"),
    path("dispatch/settings/", conditions.settings, name="dispatch-settings"),
    path("dispatch/zones/", network.zones, name="reserve-zones"),
    path("dispatch/zones/new/", network.add_zone, name="add-zone"),
    path("dispatch/zones/<int:pk>/", network.edit_zone, name="edit-zone"),
    path("dispatch/zones/load/", network.set_share, name="set-zone-share"),
    path("dispatch/network/", network.network, name="reserve-network"),
]

urlpatterns = [path("reserves/", include(real_time))]
