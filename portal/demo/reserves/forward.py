"""The demo's forward market: auctions, trades and assignments. Harborlight is left 5 MW short."""

from datetime import date, datetime, time, timedelta
from decimal import Decimal

from core.actor import Actor
from core.models import Market, Participant
from portal.demo.reserves import system
from portal.demo.trading import trader_of
from reserves.models import Auction, Trade
from reserves.queries.auctions import first_tradable_day
from reserves.services import auctions, trades
from reserves.services.assignments import Share, assign_resources
from reserves.services.clearing import clear_auction
from reserves.services.portfolios import submit_portfolio
from rules.operating_day import DAY, HOUR, at_clock_time
from rules.reserves.forward.calendar import Season, nearest_delivery_day, season_of
from rules.reserves.forward.offers import FORWARD_PRODUCTS, Block, Requirement

TMNSR, TMOR = FORWARD_PRODUCTS
_ASSIGNED_FOR = timedelta(weeks=3)

# Whether it is in the zone, the product, the MW and, for an offer, the price in $/MW-month.
_REQUIREMENTS = [(False, TMNSR, 150), (False, TMOR, 240), (True, TMOR, 85)]
_OFFERS = {
    "HARBOR": [(True, TMNSR, 40, 2600), (True, TMOR, 50, 1900), (True, TMOR, 5, 4200)],
    "TAMARACK": [(False, TMNSR, 100, 1500), (True, TMNSR, 20, 3400)],
    "LEDGE": [(False, TMNSR, 20, 1800), (False, TMOR, 50, 700)],
}
# MW of TMNSR and of TMOR.
_ASSIGNMENTS = [
    (system.JET, 40, 10),
    (system.DIESEL, 0, 25),
    (system.TURBINE, 100, 0),
    (system.ENGINES, 0, 20),
    (system.PEAKER, 10, 45),
]


def trade_forward(market: Market, staff: Actor, day: date, now: datetime) -> None:
    """Cover `day` and the days still open, which may be in the next season, and open the auction after."""
    open_day, morning = first_tradable_day(market, now), at_clock_time(day - DAY, time(8), market.zone)
    for season in dict.fromkeys(map(season_of, (day, open_day))):
        auction = _open(market, staff, season, morning, opened_at=morning - DAY)
        auctions.close_auction(staff, auction, now=morning)
        clear_auction(staff, auction, now=morning)
        first = nearest_delivery_day(max(day, season.first_date))
        trade = _propose(market, "HARBOR", 10, first, season.last_date, morning + HOUR)
        trades.confirm_trade(trader_of(trade.buyer), trade, now=morning + 2 * HOUR)
        _assign(market, first, min(first + _ASSIGNED_FOR, season.last_date), morning + 6 * HOUR)
    _propose(market, "TAMARACK", 5, open_day, open_day, now)
    coming = season_of(open_day).following
    closes_on = max(coming.first_date - 14 * DAY, open_day + 2 * DAY)
    _open(market, staff, coming, at_clock_time(closes_on, time(12), market.zone), opened_at=now)


def _open(market: Market, staff: Actor, season: Season, closes_at: datetime, opened_at: datetime) -> Auction:
    zones = {False: None, True: market.reserve_zones.get().pk}
    auction = auctions.create_auction(
        staff,
        market,
        season_date=season.first_date,
        heat_rate_btu_per_kwh=15_000,
        closes_at=closes_at,
        requirements=[Requirement(zones[inside], each, Decimal(mw)) for inside, each, mw in _REQUIREMENTS],
        now=opened_at,
    )
    auctions.open_auction(staff, auction, now=opened_at)
    for code, rows in _OFFERS.items():
        participant = Participant.objects.get(code=code)
        blocks = [Block(zones[inside], each, Decimal(mw), Decimal(price)) for inside, each, mw, price in rows]
        submit_portfolio(trader_of(participant), auction, participant, blocks=blocks, now=opened_at)
    return auction


def _propose(market: Market, code: str, mw: int, first: date, last: date, now: datetime) -> Trade:
    """One side's proposal that Tamarack take over some of Harborlight's TMOR in the zone."""
    proposer, is_selling = Participant.objects.get(code=code), code == "HARBOR"
    return trades.propose_trade(
        trader_of(proposer),
        market,
        proposer,
        is_selling=is_selling,
        counterparty="TAMARACK" if is_selling else "HARBOR",
        zone=market.reserve_zones.get(),
        product=TMOR,
        mw=Decimal(mw),
        first_date=first,
        last_date=last,
        now=now,
    )


def _assign(market: Market, first: date, last: date, now: datetime) -> None:
    for holder in Participant.objects.filter(code__in=_OFFERS):
        shares = [
            Share(market.resources.get(name=station.name), Decimal(tmnsr_mw), Decimal(tmor_mw))
            for station, tmnsr_mw, tmor_mw in _ASSIGNMENTS
            if station.lead == holder.code
        ]
        assign_resources(
            trader_of(holder), market, holder, operating_date=first, last_date=last, shares=shares, now=now
        )
