"""The limits and windows of an offer in the single-price market."""

from dataclasses import replace
from datetime import date, datetime, timedelta
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.errors import InvalidInput
from rules.operating_day import EASTERN
from rules.parameters import with_values
from rules.resources import ResourceFacts, ResourceType
from rules.rulebooks import get_rulebook
from tests.world import DAY, HOURS, legacy_terms

RULES = get_rulebook("isone-legacy")
UNIT = ResourceFacts(ResourceType.GENERATOR, Decimal(50), Decimal(400))


def broken(offer, facts=UNIT):
    return [problem.code for problem in RULES.check_offer(offer, facts)]


def audited(capacity_mw=None, arr=None):
    return replace(UNIT, audited_capacity_mw=capacity_mw, audited_arr_mw_per_min=arr)


@pytest.mark.parametrize(
    ("price", "codes"), [(0, []), (100, []), ("100.01", ["above_price_cap"]), ("-0.01", ["negative_price"])]
)
def test_the_one_price_runs_from_nothing_to_100_dollars(price, codes):
    assert broken(legacy_terms(price=price)) == codes


@pytest.mark.parametrize(("deadband", "least_range"), [("0", 10), ("4.5", 10), ("6", 13)])
def test_the_range_and_not_the_capacity_must_reach_the_minimum(deadband, least_range):
    unit = replace(UNIT, deadband_mw=Decimal(deadband))
    narrow = legacy_terms(arr=50, low="100.1", high=100 + least_range)

    assert broken(legacy_terms(arr=1, low=100, high=100 + least_range), unit) == []
    assert broken(narrow, unit) == ["range_below_minimum"]
    assert broken(replace(narrow, available=False), unit) == []


@pytest.mark.parametrize("type", [each for each in ResourceType if each != ResourceType.GENERATOR])
def test_only_a_generator_may_be_offered(type):
    assert broken(legacy_terms(), ResourceFacts(type)) == ["generators_only"]


@pytest.mark.parametrize(
    ("facts", "capacity_mw"),
    [
        (audited(), 50),
        (audited(Decimal(50), Decimal(10)), 50),
        (audited(arr=Decimal(8)), 40),
        (audited(Decimal(30), Decimal(8)), 30),
    ],
)
def test_audited_values_cap_an_offer_and_do_not_disqualify_it(facts, capacity_mw):
    offer = legacy_terms(arr=10, high=250, low=100)

    capped = RULES.capped_terms(offer, facts)

    assert (capped.available, capped.capacity_mw) == (True, capacity_mw)
    assert RULES.offer_warnings(offer, facts) == []
    assert len(RULES.offer_cautions(offer, facts, None)) == (capacity_mw < 50)


@given(*[st.decimals(1, 99, places=places) for places in (1, 1, 3, 3)])
def test_a_capped_offer_keeps_its_limits_and_is_within_both_audited_values(
    arr, half_range, most_mw, most_arr
):
    offer = legacy_terms(arr, 200 + half_range, 200 - half_range)

    capped = RULES.capped_terms(offer, audited(most_mw, most_arr))

    assert replace(capped, arr_mw_per_min=arr) == offer
    assert capped.capacity_mw <= min(most_mw, offer.capacity_mw)
    assert capped.arr_mw_per_min <= most_arr


@pytest.mark.parametrize("day", [DAY, date(2026, 3, 9), date(2026, 11, 2)], ids=["May", "spring", "autumn"])
def test_offers_pause_from_ten_to_noon_and_close_at_two_by_the_wall_clock(day):
    eve = day - timedelta(days=1)
    last_hour = datetime(day.year, day.month, day.day, 23, tzinfo=EASTERN)
    windows = RULES.daily_window(day, EASTERN), RULES.hour_window(last_hour, UNIT.type, EASTERN)
    clock = [(9, 59, 59), (10,), (11, 59, 59), (12,), (13, 59, 59), (14,)]

    for window in windows:
        times = [datetime(eve.year, eve.month, eve.day, *each, tzinfo=EASTERN) for each in clock]
        is_open = ["available" in window.open_fields(now) for now in times]
        assert is_open == [True, False, False, True, True, False]


def test_a_redeclaration_is_open_through_the_pause_and_until_its_hour_ends():
    window = RULES.hour_window(HOURS[0], UNIT.type, EASTERN, redeclaration=True)
    times = datetime(2026, 4, 30, 11, tzinfo=EASTERN), HOURS[1] - timedelta(seconds=1), HOURS[1]

    assert ["available" in window.open_fields(now) for now in times] == [True, True, False]


@pytest.mark.parametrize(
    ("name", "at"), [("reoffer_open_time", "09:00:00"), ("reoffer_close_time", "12:00:00")]
)
def test_the_three_times_must_stay_in_order(name, at):
    with pytest.raises(InvalidInput) as caught:
        with_values(RULES.parameters, {f"legacy_offers.{name}": at})

    assert [each.field for each in caught.value.problems] == [f"legacy_offers.{name}"]
