"""Seeded fleets for the selection tests and the benchmark, from everyday to deliberately hard."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from random import Random

from rules.money import rounded
from rules.selection import Candidate, Requirement

FIRST_OFFER_AT = datetime(2026, 4, 30, 12, tzinfo=UTC)


def _between(random, low, high, places):
    return rounded(random.uniform(low, high), places)


def mixed(random, name):
    """Generators with opportunity costs beside small, fast storage. Every price is different."""
    if random.random() < 0.35:
        capacity_mw = _between(random, 1, 20, 1)
        arr, factor = capacity_mw * random.randint(1, 6), _between(random, 15, 30, 1)
        derate, opportunity_cost = _between(random, 0.8, 1, 2), Decimal(0)
    else:
        arr = _between(random, 2, 12, 1)
        capacity_mw, factor = min(5 * arr, _between(random, 10, 60, 1)), _between(random, 4, 11, 1)
        derate, opportunity_cost = Decimal(1), _between(random, 0, 10 * float(capacity_mw), 2)
    return Candidate(
        name,
        capacity_mw,
        arr,
        capacity_price=_between(random, 0, 40, 2),
        service_price=_between(random, 0, 1, 2),
        service_factor=factor,
        derate_factor=derate,
        opportunity_cost=opportunity_cost,
        submitted_at=FIRST_OFFER_AT + timedelta(minutes=random.randrange(20)),
    )


def round_prices(random, name):
    """A fifth of the offers are $0, and the rest share a few round prices."""
    free = random.random() < 0.2
    return replace(
        mixed(random, name),
        capacity_price=Decimal(0 if free else random.choice([5, 10, 15, 20, 25, 50])),
        service_price=Decimal(0 if free else random.choice(["0", "0", "0.1", "0.5"])),
        opportunity_cost=Decimal(0),
    )


def near_equal(random, name):
    """Every offer is within 5% of the same cost per MW, so prices say little about who should win."""
    return replace(
        mixed(random, name),
        capacity_price=_between(random, 19, 21, 2),
        service_price=_between(random, 0.19, 0.21, 2),
        opportunity_cost=Decimal(0),
    )


def one_price(random, name):
    """Every offer has the same prices, which leaves a subset-sum problem in two dimensions."""
    prices = {"capacity_price": Decimal(20), "service_price": Decimal("0.2"), "opportunity_cost": Decimal(0)}
    return replace(mixed(random, name), **prices)


def all_free(random, name):
    zero = Decimal(0)
    return replace(mixed(random, name), capacity_price=zero, service_price=zero, opportunity_cost=zero)


def identical(random, name):
    """Copies of five designs."""
    return replace(mixed(Random(random.randrange(5)), name), submitted_at=mixed(random, name).submitted_at)


def fleet(kind, size, seed):
    random = Random(seed)
    return [kind(random, f"R{number:03}") for number in range(size)]


def requirement_for(candidates, seed, share=(0.2, 0.4), arr_share=0):
    """A share of the fleet's capacity, with 9 to 15 times as much service, so that both often bind."""
    random = Random(f"requirement {seed}")
    capacity_mw = rounded(sum(each.capacity_mw for each in candidates) * _between(random, *share, 3), 0)
    return Requirement(
        capacity_mw,
        service_mw=rounded(capacity_mw * _between(random, 9, 15, 2), 0),
        energy_price=_between(random, -20, 120, 2),
        minimum_arr_mw_per_min=rounded(sum(each.arr_mw_per_min for each in candidates) * arr_share, 0),
    )
