from datetime import date
from io import BytesIO

from core.actor import COMMAND_LINE
from offers.models import EnergyOffer, ItoQuery
from offers.queries import offer_day
from offers.services import ito_queries
from offers.services.energy import submit_energy_offer
from rules.offers import values_of
from rules.operating_day import EASTERN, hours_of
from tests.access import ANYONE, OWNERS, SIGNED_IN, STAFF, TRADERS, generator, get, post
from tests.offers.samples import curve
from tests.world import DAY, terms

OPEN_DAY = date(2026, 5, 5)
OPEN_HOUR = hours_of(OPEN_DAY, EASTERN)[17]
MONITOR = {"monitor"}
UPLOADERS = TRADERS | STAFF | {"rival"}


def version(world):
    return [world.generator.offer_versions.first().pk]


def receipt(world):
    return [world.generator.offer_versions.first().submission_id]


def open_day(world):
    return [world.generator.pk, OPEN_DAY]


def ito_day(world):
    return [world.battery.pk, OPEN_DAY]


def query(world):
    asked = ItoQuery.objects.first() or ito_queries.ask(
        COMMAND_LINE, world.battery, DAY, question="Why?", now=world.now
    )
    return [asked.pk]


def energy_offer(world):
    offer = EnergyOffer.objects.first() or submit_energy_offer(
        COMMAND_LINE, world.generator, OPEN_DAY, curve(), now=world.now
    )
    return [offer.pk]


def resubmittable(world):
    world.offer(world.generator, OPEN_DAY, capacity_price=1)
    return [world.generator.offer_versions.get(operating_date=DAY).pk]


def grid(world):
    return {
        "etag": offer_day(world.generator, OPEN_DAY).etag,
        "18-available": "Unavailable",
        "reason": "Trip",
    }


def file(world):
    return {"file": BytesIO(b"date,resource,eco_min,eco_max,mw_1,price_1\n"), "dry_run": True}


def day_of_ours(world):
    return {"resource": world.generator.pk, "operating_date": OPEN_DAY}


CURVE = {"eco_min_mw": 50, "eco_max_mw": 400}

ACCESS = [
    get("offers", SIGNED_IN),
    get("offer-upload", UPLOADERS),
    get("offer-export", SIGNED_IN, lambda world: ["offers", "csv"]),
    get("receipts", SIGNED_IN),
    get("receipt", OWNERS, receipt),
    get("offer-version", OWNERS, version),
    get("offer-versions", OWNERS, generator),
    get("next-offer", OWNERS, generator),
    get("offer", OWNERS, open_day),
    post("offer", TRADERS | STAFF, open_day, grid),
    post("offer-status", TRADERS, lambda world: [world.generator.pk, OPEN_HOUR], lambda world: {"pull": ""}),
    get("energy-offers", OWNERS, generator),
    post(
        "energy-offers",
        TRADERS | STAFF,
        generator,
        lambda world: {**CURVE, "first": "daily", "steps": "400 20"},
    ),
    get("ito", SIGNED_IN),
    get("ask-ito", MONITOR, ito_day),
    post("ask-ito", MONITOR, ito_day, lambda world: {"question": "Why?"}),
    get("ito-query", OWNERS, query),
    post(
        "ito-query",
        TRADERS | MONITOR,
        query,
        lambda world: {"justification": "Wear", "outcome": "justified", "finding": "Fine"},
    ),
    get("emarket", ANYONE),
    post("emarket", ()),  # A message needs a token, and a signed-in browser has none.
    get("api:offer-list", SIGNED_IN),
    get("api:offer-detail", OWNERS, version),
    get("api:offer-compare", OWNERS, version, lambda world: {"other": version(world)[0]}),
    get("api:offer-day", OWNERS, data=lambda world: {"resource": world.generator.pk, "date": OPEN_DAY}),
    get("api:offer-export", SIGNED_IN, data=lambda world: {"date": DAY}),
    post("api:offer-list", TRADERS, data=lambda world: {**values_of(terms()), **day_of_ours(world)}),
    post("api:offer-resubmit", TRADERS, resubmittable, lambda world: {"operating_date": OPEN_DAY}),
    get("api:submission-list", SIGNED_IN),
    get("api:submission-detail", OWNERS, receipt),
    post(
        "api:submission-list",
        TRADERS,
        data=lambda world: {"offers": [{**day_of_ours(world), "daily": {"ito_price": 1}}]},
    ),
    post("api:submission-file", UPLOADERS, data=file, format="multipart"),
    get("api:energy-offer-list", SIGNED_IN),
    get("api:energy-offer-detail", OWNERS, energy_offer),
    post(
        "api:energy-offer-list",
        TRADERS | STAFF,
        data=lambda world: {**CURVE, **day_of_ours(world), "steps": [{"up_to_mw": 400, "price": 21}]},
    ),
    get("api:ito-query-list", SIGNED_IN),
    get("api:ito-query-detail", OWNERS, query),
    get("api:ito-query-comparison", SIGNED_IN, data=lambda world: {"first_date": DAY, "last_date": OPEN_DAY}),
    post(
        "api:ito-query-list",
        MONITOR,
        data=lambda world: {"resource": world.battery.pk, "operating_date": OPEN_DAY, "question": "Why?"},
    ),
    post("api:ito-query-answer", TRADERS, query, lambda world: {"justification": "Wear"}),
    post("api:ito-query-close", MONITOR, query, lambda world: {"outcome": "justified", "finding": "Fine"}),
]
