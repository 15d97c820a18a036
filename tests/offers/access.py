from datetime import date

from offers.queries import offer_day
from rules.offers import values_of
from tests.access import OWNERS, SIGNED_IN, TRADERS, generator, get, post
from tests.world import terms

OPEN_DAY = date(2026, 5, 5)


def version(world):
    return [world.generator.offer_versions.first().pk]


def open_day(world):
    return [world.generator.pk, OPEN_DAY]


ACCESS = [
    get("offers", SIGNED_IN),
    get("offer-version", OWNERS, version),
    get("next-offer", OWNERS, generator),
    get("offer", OWNERS, open_day),
    post(
        "offer",
        TRADERS,
        open_day,
        lambda w: {**values_of(terms()), "etag": offer_day(w.generator, OPEN_DAY).etag},
    ),
    get("api:offer-list", SIGNED_IN),
    get("api:offer-detail", OWNERS, version),
    post(
        "api:offer-list",
        TRADERS,
        data=lambda world: {**values_of(terms()), "resource": world.generator.pk, "operating_date": OPEN_DAY},
    ),
]
