"""The small reserve market with the auction of the season that holds `DAY`, cleared at `NOW`.

It needs 20 MW in ten minutes and 50 MW in thirty, of which 30 MW in Harbour. The heat rate is 10,000 Btu/kWh.

| who | zone | product | offered | won | price, $/MW-month |
|---|---|---|---|---|---|
| ours | Harbour | TMNSR | 25 MW at $3,200 | 20 MW | 3,200 |
| ours | Harbour | TMOR | 15 MW at $1,600 | 10 MW | 1,600 |
| theirs | | TMOR | 40 MW at $640 | 20 MW | 640 |
"""

from decimal import Decimal

from core.actor import COMMAND_LINE
from reserves.services import auctions
from reserves.services.assignments import Share, assign_resources
from reserves.services.clearing import clear_auction
from reserves.services.delivery_facts import record_fuel_index
from reserves.services.portfolios import submit_portfolio
from reserves.services.trades import propose_trade
from rules.operating_day import HOUR
from rules.reserves.forward.offers import Block, Requirement
from rules.reserves.products import Product
from tests.reserves.dispatching import set_status
from tests.reserves.small_market import with_reserves
from tests.world import DAY, NOW

TMNSR, TMOR = Product.TMNSR, Product.TMOR


def block(zone, product, mw, price):
    return Block(zone and zone.pk, product, Decimal(mw), Decimal(price))


def draft(world, day=DAY, closes_at=NOW + HOUR):
    needs = [(None, TMNSR, 20), (None, TMOR, 50), (world.zone.pk, TMOR, 30)]
    return auctions.create_auction(
        COMMAND_LINE,
        world.market,
        season_date=day,
        heat_rate_btu_per_kwh=10_000,
        closes_at=closes_at,
        requirements=[Requirement(zone, product, Decimal(mw)) for zone, product, mw in needs],
        now=NOW,
    )


def open_with_offers(world, **terms):
    auction = auctions.open_auction(COMMAND_LINE, draft(world, **terms), now=NOW)
    offers = {
        world.ours: [block(world.zone, TMNSR, 25, 3200), block(world.zone, TMOR, 15, 1600)],
        world.theirs: [block(None, TMOR, 40, 640)],
    }
    for participant, blocks in offers.items():
        submit_portfolio(COMMAND_LINE, auction, participant, blocks=blocks, now=NOW)
    return auction


def with_auction(world):
    """Give the world `auction`, unless it has it. U2 and Kestrel are off line."""
    if not hasattr(with_reserves(world), "auction"):
        set_status(world, "off_line", world.u2, world.kestrel, start=NOW)
        auction = open_with_offers(world)
        auctions.close_auction(COMMAND_LINE, auction, now=NOW)
        world.auction = clear_auction(COMMAND_LINE, auction, now=NOW)
    return world


def propose(world, mw, *, by="trader", first=DAY, last=None, **changes):
    """A sale of TMOR in Harbour to the other participant, unless `changes` say otherwise."""
    participant = world.users[by].participant
    other = world.theirs if participant == world.ours else world.ours
    terms = {
        "is_selling": True,
        "counterparty": other.code,
        "zone": world.zone,
        "product": TMOR,
        "now": world.now,
    }
    days = {"first_date": first, "last_date": last or first}
    return propose_trade(
        world.actor(by), world.market, participant, mw=Decimal(mw), **days, **terms | changes
    )


def assign(world, resource, tmnsr_mw, tmor_mw, day=DAY, **options):
    shares = [Share(resource, Decimal(tmnsr_mw), Decimal(tmor_mw))]
    return assign_resources(
        COMMAND_LINE,
        world.market,
        resource.lead_participant,
        operating_date=day,
        shares=shares,
        **{"now": NOW} | options,
    )


def set_fuel_index(world, price, day=DAY):
    return record_fuel_index(
        COMMAND_LINE, world.market, operating_date=day, price_per_mmbtu=Decimal(price), now=NOW
    )
