"""The limits on what may be offered."""

from dataclasses import replace
from decimal import Decimal

import pytest

from rules.energy_curve import EnergyCurve, Step
from rules.isone.offers import audit_warnings, bounded_by, check_offer
from rules.offers import NO_OFFER, OfferParameters
from rules.resources import ResourceFacts, ResourceType
from tests.world import terms

GENERATOR = ResourceFacts(ResourceType.GENERATOR, Decimal(50), Decimal(400), Decimal(1))
BATTERY = ResourceFacts(ResourceType.ATRR, Decimal(-20), Decimal(20))
DEMAND = ResourceFacts(ResourceType.DARD, Decimal(-30), Decimal(-5))


@pytest.mark.parametrize(
    ("arr", "low", "high", "capacity"), [(5, 225, 375, 25), (20, 225, 375, 75), (10, -1, 2, "1.5")]
)
def test_capacity_is_five_minutes_of_movement_or_half_the_range(arr, low, high, capacity):
    assert terms(arr, high, low).capacity_mw == Decimal(capacity)


@pytest.mark.parametrize(
    ("facts", "offer", "codes"),
    [
        (GENERATOR, terms(2, 400, 50, 60, 40, 10), []),
        (GENERATOR, NO_OFFER, []),
        (GENERATOR, terms(high="400.1"), ["above_ceiling"]),
        (GENERATOR, terms(low="49.9"), ["below_floor"]),
        (GENERATOR, terms(low=250), ["limits_crossed"]),
        (GENERATOR, terms(arr="10.05"), ["too_precise"]),
        (GENERATOR, terms(high=100_000), ["too_large"]),
        (GENERATOR, terms(arr="1.9"), ["capacity_below_minimum"]),
        (GENERATOR, terms(arr="1.9", available=False), []),
        (replace(GENERATOR, deadband_mw=Decimal(6)), terms(arr="2.5"), ["capacity_below_minimum"]),
        (replace(GENERATOR, deadband_mw=Decimal(6)), terms(arr="2.6"), []),
        (GENERATOR, terms(capacity_price=60, ito_price="40.01"), ["above_price_cap"]),
        (GENERATOR, terms(service_price="10.01"), ["above_price_cap"]),
        (GENERATOR, terms(high=410, ito_price="-0.01"), ["above_ceiling", "negative_price"]),
        (BATTERY, terms(1, 1, -1), []),
        (BATTERY, terms("0.9", 1, -1), ["arr_below_minimum"]),
        (BATTERY, terms(1, "0.9", -1), ["capacity_below_minimum"]),
        (DEMAND, terms(5, -5, -30), []),
        (DEMAND, terms(5, -4, -31), ["below_floor", "above_ceiling"]),
        (ResourceFacts(ResourceType.DARD), terms(5, 30, 5), ["above_ceiling"]),
    ],
)
def test_each_limit_admits_its_edge_and_refuses_the_next_step(facts, offer, codes):
    assert [problem.code for problem in check_offer(offer, facts, OfferParameters())] == codes


def test_only_an_available_offer_above_an_audited_value_is_warned_of():
    audited = replace(GENERATOR, audited_capacity_mw=Decimal(42), audited_arr_mw_per_min=Decimal("8.4"))

    assert audit_warnings(terms(arr="8.4"), audited) == []
    assert audit_warnings(terms(available=False), audited) == []
    assert [each.field for each in audit_warnings(terms(arr="8.5"), audited)] == [
        "arr_mw_per_min",
        "high_limit_mw",
    ]


def test_an_energy_offer_bounds_generators_and_demands_but_not_batteries():
    curve = EnergyCurve(Decimal(-10), Decimal(-2), (Step(Decimal(0), Decimal(30)),))
    bounded = [bounded_by(facts, curve) for facts in (GENERATOR, DEMAND, BATTERY)]

    assert [(each.floor_mw, each.ceiling_mw) for each in bounded] == [(-10, -2), (-10, -2), (-20, 20)]
