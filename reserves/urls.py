from django.urls import include, path

from reserves.views import auctions, bids, conditions, console, delivery, network, prices, trades, units

real_time = [
    path("", prices.reserve_prices, name="reserve-prices"),
    path("lmps/", prices.lmps, name="lmps"),
    path("intervals/<int:pk>/", prices.interval_prices, name="interval-prices"),
    path("designations/", units.designations, name="designations"),
    path("units/", units.units, name="reserve-units"),
    path("units/<int:pk>/", units.edit_unit, name="edit-unit"),
    path("bids/", bids.bids, name="dispatch-bids"),
    path("bids/demand/", bids.bid_demand, name="bid-demand"),
    path("bids/blocks/", bids.offer_blocks, name="offer-blocks"),
    path("bids/transactions/", bids.schedule_transaction, name="schedule-transaction"),
    path("bids/withdraw/", bids.withdraw, name="withdraw-bids"),
]

dispatch = [
    path("", console.dispatches, name="dispatches"),
    path("<int:pk>/", console.dispatch, name="dispatch"),
    path("<int:pk>/replay/", console.replay, name="replay-dispatch"),
    path("load/", conditions.load, name="dispatch-load"),
    path("on-line/", conditions.statuses, name="unit-statuses"),
    path("settings/", conditions.settings, name="dispatch-settings"),
    path("zones/", network.zones, name="reserve-zones"),
    path("zones/new/", network.add_zone, name="add-zone"),
    path("zones/<int:pk>/", network.edit_zone, name="edit-zone"),
    path("zones/load/", network.set_share, name="set-zone-share"),
    path("network/", network.network, name="reserve-network"),
]

forward = [
    path("", auctions.auction_list, name="auctions"),
    path("auctions/new/", auctions.new_auction, name="new-auction"),
    path("auctions/<int:pk>/", auctions.auction_detail, name="auction"),
    path("auctions/<int:pk>/edit/", auctions.edit_auction, name="edit-auction"),
    path("auctions/<int:pk>/open/", auctions.open_auction, name="open-auction"),
    path("auctions/<int:pk>/close/", auctions.close_auction, name="close-auction"),
    path("auctions/<int:pk>/replay/", auctions.replay_auction, name="replay-auction"),
    path("auctions/<int:pk>/offer/", auctions.edit_portfolio, name="edit-portfolio"),
    path("offers/<int:pk>/", auctions.portfolio_offer, name="portfolio-offer"),
    path("trades/", trades.trade_list, name="reserve-trades"),
    path("trades/new/", trades.new_trade, name="new-reserve-trade"),
    path("trades/<int:pk>/", trades.trade_detail, name="reserve-trade"),
    path("trades/<int:pk>/confirm/", trades.confirm_trade, name="confirm-reserve-trade"),
    path("trades/<int:pk>/cancel/", trades.cancel_trade, name="cancel-reserve-trade"),
    path("assignments/", delivery.assignment, name="reserve-assignment"),
    path("delivery/", delivery.delivery, name="reserve-delivery"),
    path("delivery/activations/new/", delivery.new_activation, name="new-activation"),
    path("fuel-index/", delivery.fuel_index, name="fuel-index"),
    path("fuel-index/new/", delivery.new_fuel_index, name="new-fuel-index"),
]

urlpatterns = [
    path("reserves/forward/", include(forward)),
    path("reserves/real-time/", include(real_time)),
    path("reserves/dispatch/", include(dispatch)),
]
