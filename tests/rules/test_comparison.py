"""Translation between rulebooks, and an hour of a small fleet under each."""

from dataclasses import replace
from datetime import UTC, datetime
from decimal import Decimal
from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.comparison.fleet import FleetDay, FleetHour, Member, MemberHour
from rules.comparison.performing import imbalance_from
from rules.comparison.running import run_day
from rules.money import ZERO
from rules.offers import OfferTerms
from rules.operating_day import HOUR
from rules.resources import DispatchMethod, ResourceFacts, ResourceType, Signal
from rules.rulebooks import RULEBOOKS
from rules.selection import Candidate, Requirement
from rules.telemetry import TICKS_PER_HOUR

ISO, LEGACY, PJM = (RULEBOOKS[name] for name in ("isone-2015", "isone-legacy", "pjm-2015"))
START = datetime(2026, 5, 1, 14, tzinfo=UTC)
GENERATOR = ResourceFacts(ResourceType.GENERATOR, Decimal(50), Decimal(400), Decimal(1))
STORE = ResourceFacts(ResourceType.ATRR, Decimal(-20), Decimal(20))


def terms(arr=10, high=250, low=100, capacity=12, ito=0, service=0, **others):
    return OfferTerms(
        True, *(Decimal(str(each)) for each in (arr, high, low, capacity, ito, service)), **others
    )


def member(number, offer, facts=GENERATOR, **details):
    return Member(
        number, Candidate(str(number), ZERO, ZERO, ZERO, ZERO), [MemberHour(offer, facts)], **details
    )


def translated(source, target, *offers, **details):
    unit = member(1, offers[0], **details)
    return target.write_offers([source.read_offer(offer, unit) for offer in offers], unit)


def hour_of(members, source, rules, required_mw=50):
    day = FleetDay(
        [FleetHour(START, Requirement(Decimal(required_mw), ZERO, Decimal(40), hour_ending=11))], members
    )
    outcome = run_day(day, source, rules)
    return outcome.market.hours[0], {number: own.hours[0] for number, own in outcome.resources.items()}


def test_two_prices_become_the_one_that_pays_the_same_for_the_expected_mileage_all_day():
    # (12 + 10 × 0.5) ÷ 2 = 8.50 and (12 + 6 + 10 × 0.5) ÷ 2 = 11.50. The unavailable hour has no say.
    day = terms(service=0.5), terms(ito=6, service=0.5), replace(terms(capacity=90), available=False)

    assert [(each.capacity_price, each.service_price) for each in translated(ISO, LEGACY, *day)] == [
        (10, 0)
    ] * 3


def test_one_price_becomes_a_capacity_price_and_a_tenth_of_it_for_service():
    assert translated(LEGACY, ISO, terms(capacity=8)) == [terms(capacity=8, service="0.8")]


def test_an_offer_becomes_its_capacity_about_its_midpoint_on_the_signal_that_suits_its_speed():
    (slow,) = translated(ISO, PJM, terms(ito=3, service=0.2))
    (fast,) = translated(ISO, PJM, terms(60, 20, -20), method=DispatchMethod.ENC)

    assert slow == terms(50, 225, 125, 15, 0, 0.2, signal=Signal.REG_A)
    assert (fast.signal, fast.capacity_mw) == (Signal.REG_D, 20)


def test_a_self_schedule_offers_nothing_where_nobody_can_self_schedule_and_has_its_registered_rate():
    offer = terms(20, 20, -20, 9, 0, 1, signal=Signal.REG_D, self_scheduled=True)

    assert translated(PJM, ISO, offer) == [terms(120, 20, -20, 0)]
    assert translated(PJM, ISO, offer, registered_arr_mw_per_min=Decimal(7)) == [terms(7, 20, -20, 0)]
    assert translated(PJM, LEGACY, offer)[0].self_scheduled


@given(
    st.decimals(2, 30, places=1),
    st.decimals(200, 400, places=1),
    st.decimals(50, 170, places=1),
    st.decimals(0, 100, places=2),
    st.decimals(0, 10, places=2),
)
def test_a_valid_offer_stays_valid_and_keeps_its_capacity_through_any_two_translations(
    arr, high, low, price, service
):
    for first, second in permutations(RULEBOOKS.values(), 2):
        (once,) = translated(ISO, first, offer := terms(arr, high, low, price, 0, service))
        (twice,) = translated(first, second, once)

        assert first.check_offer(once, GENERATOR) == second.check_offer(twice, GENERATOR) == []
        assert 0 <= offer.capacity_mw - twice.capacity_mw < Decimal("0.1")


def test_the_single_price_example_clears_at_ten_dollars_and_pjm_takes_the_last_unit_in_part():
    fleet = [
        member(n, terms(mw / 5, capacity=price)) for n, mw, price in [(1, 30, 5), (2, 25, 14), (3, 25, 10)]
    ]

    single, by_single = hour_of(fleet, LEGACY, LEGACY)
    _, by_pjm = hour_of(fleet, LEGACY, PJM, required_mw=40)

    assert (single.capacity_price, [each.assigned_mw for each in by_single.values()]) == (10, [30, 0, 25])
    # $10 for each MW, and $1 for each MW moved, which is less than an hour at the full 11 MW/min.
    assert 550 < single.cost < 550 + 60 * 11
    assert (by_pjm[1].assigned_mw, by_pjm[2].assigned_mw) == (30, 0)
    # The first hour is the trial, so these are the historic scores that made up the 40 effective MW.
    assert sum(each.assigned_mw * (each.score or 0) for each in by_pjm.values()) == pytest.approx(40, abs=0.5)


def test_whoever_cannot_take_part_is_told_the_rule_that_keeps_it_out():
    fleet = [
        member(1, terms(60, 20, -20), STORE, method=DispatchMethod.ENC),
        member(2, terms(), replace(GENERATOR, is_limited_energy=True)),
        member(3, terms(), replace(GENERATOR, audited_capacity_mw=Decimal(40))),
    ]

    market, under_legacy = hour_of(fleet, ISO, LEGACY)
    _, at_home = hour_of(fleet, ISO, ISO)

    assert "Only a generator" in under_legacy[1].obstacle
    assert "limited-energy" in under_legacy[2].obstacle
    assert (under_legacy[3].assigned_mw, market.short_mw) == (40, 10)
    assert [bool(each.obstacle) for each in at_home.values()] == [False, False, True]


@pytest.mark.parametrize("rules", RULEBOOKS.values(), ids=RULEBOOKS)
def test_an_hour_in_which_nobody_can_take_part_is_short_and_costs_nothing(rules):
    market, _ = hour_of([member(1, replace(terms(), available=False))], ISO, rules)

    assert (market.cost, market.short_mw, market.selected) == (0, 50, 0)


def test_the_simulated_signals_move_about_as_far_as_selection_expects():
    hours = [imbalance_from(START + number * HOUR)[:TICKS_PER_HOUR] for number in range(24)]
    moved = [PJM.instruct(imbalance, Decimal(50), []).mileages for imbalance in hours]

    for signal, usual in PJM.usual_mileages.items():
        assert sum(each[signal] for each in moved) / 24 == pytest.approx(usual, rel=Decimal("0.25"))
