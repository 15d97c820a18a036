from django.urls import include, path

from reserves.views import auctions, bids, conditions, console, delivery, network, prices, trades, units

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

forward = [
    path("auctions/", auctions.auction_list, name="auctions"),
    path("auctions/new/", auctions.new_auction, name="new-auction"),
    path("auctions/<int:pk>/", auctions.auction_detail, name="auction"),
    path("auctions/<int:pk>/edit/", auctions.edit_auction, name="edit-auction"),
    path("auctions/<int:pk>/open/", auctions.open_auction, name="open-auction"),
    path("auctions/<int:pk>/close/", auctions.close_auction, name="close-auction"),
    path("auctions/<int:pk>/replay/", auctions.replay_auction, name="replay-auction"),
    path("auctions/<int:pk>/offer/", auctions.edit_portfolio, name="edit-portfolio"),
    path("auctions/offers/<int:pk>/", auctions.portfolio_offer, name="portfolio-offer"),
    path("trades/", trades.trade_list, name="reserve-trades"),
    path("trades/new/", trades.new_trade, name="new-reserve-trade"),
    path("trades/<int:pk>/", trades.trade_detail, name="reserve-trade"),
    path("trades/<int:pk>/confirm/", trades.confirm_trade, name="confirm-reserve-trade"),
    path("trades/<int:pk>/cancel/", trades.cancel_trade, name="cancel-reserve-trade"),
    path("assignments/", delivery.assignment, name="reserve-assignment"),
    path("delivery/", delivery.delivery, name="reserve-delivery"),
    path("delivery/activations/new/", delivery.new_activation, name="new-activation"),
    path("delivery/fuel-index/", delivery.fuel_index, name="fuel-index"),
    path("delivery/fuel-index/new/", delivery.new_fuel_index, name="new-fuel-index"),
]

urlpatterns = [path("reserves/", include(real_time)), path("reserves/forward/", include(forward))]
