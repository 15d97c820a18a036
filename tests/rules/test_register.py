from dataclasses import replace
from datetime import date
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.notice import first_quarter_on_notice, last_notice_date
from rules.operating_day import nerc_holidays
from rules.register import Application, Member
from rules.resources import ResourceFacts, ResourceType
from rules.rulebooks import get_rulebook

RULES = get_rulebook()
ATTESTED = frozenset(
    {"control_area", "technical_requirements", "telemetry", "follows_setpoints", "responsiveness_test"}
)


def application(type="atrr", floor=-1, ceiling=2, arr=10, deadband=0, **more):
    facts = ResourceFacts(ResourceType(type), *(Decimal(str(each)) for each in (floor, ceiling, deadband)))
    return Application(facts, None if arr is None else Decimal(str(arr)), **{"attested": ATTESTED, **more})


def missing(application):
    return {check.code: check.finding for check in RULES.checklist(application) if not check.is_met}


def members(*capacities_mw):
    return tuple(Member(f"Site {n}", Decimal(mw), True, True) for n, mw in enumerate(capacities_mw, 1))


@pytest.mark.parametrize(
    ("details", "expected"),
    [
        ({}, set()),
        ({"arr": 1}, set()),
        ({"arr": 0.9}, {"arr"}),
        ({"arr": None}, {"arr", "capacity"}),
        ({"ceiling": 1}, set()),
        ({"ceiling": 0.9}, {"capacity"}),
        ({"type": "generator", "floor": 225, "ceiling": 375, "arr": 2}, set()),
        ({"type": "generator", "floor": 225, "ceiling": 375, "arr": 1.9}, {"capacity"}),
        ({"type": "generator", "floor": 225, "ceiling": 375, "arr": 5, "deadband": 12}, set()),
        ({"type": "generator", "floor": 225, "ceiling": 375, "arr": 5, "deadband": 12.1}, {"capacity"}),
        ({"owned_percent": Decimal("99.9999")}, {"ownership"}),
        ({"attested": ATTESTED - {"telemetry"}}, {"telemetry"}),
        ({"attested": frozenset()}, ATTESTED),
        ({"members": members("0.999", "0.001")}, set()),
        ({"members": members("1", "0.5")}, {"sub_resources"}),
        ({"members": members("0.5", "0.499")}, {"sub_resources"}),
    ],
)
def test_the_checklist_misses_exactly_what_falls_short(details, expected):
    assert missing(application(**details)).keys() == expected


def test_a_capacity_finding_names_what_limits_it():
    assert missing(application(ceiling=0.5)) == {"capacity": "It is 0.75 MW: half of its range."}
    assert missing(application("generator", 225, 375, arr=1)) == {
        "capacity": "It is 5 MW: five minutes at its ARR."
    }


def test_each_faulty_sub_resource_is_named_by_its_row():
    good, large, away, unmetered = members("0.5", "1", "0.5", "0.5")
    listed = [good, large, replace(away, is_in_control_area=False), replace(unmetered, is_metered=False)]

    problems = RULES.check_aggregation(application().facts, listed)

    assert [(each.row, each.code) for each in problems] == [
        (2, "sub_resource_too_large"),
        (3, "outside_control_area"),
        (4, "not_metered"),
    ]


def test_a_long_list_of_faults_is_cut_short_on_the_checklist():
    assert missing(application(members=members(*"22222")))["sub_resources"].endswith("And 2 more.")


def test_a_generator_cannot_be_an_aggregate():
    generator = application("generator", 225, 375, members=members(*["0.5"] * 20))

    assert missing(generator) == {"sub_resources": "A generator cannot be made of sub-resources."}


@pytest.mark.parametrize("type", ResourceType)
def test_only_a_generator_or_a_proven_resource_skips_the_test_environment(type):
    findings = [(False, False), (False, True), (True, False), (True, True)]

    in_test = [
        RULES.starts_in_test(type, has_history=past, sustains_an_hour=lasts) for past, lasts in findings
    ]

    assert in_test == ([False] * 4 if type == "generator" else [True, True, True, False])


def test_notice_for_new_year_skips_thanksgiving_and_christmas():
    # December 2026 has 22 business days. The other eight are 18 to 30 November, less Thanksgiving.
    assert last_notice_date(date(2027, 1, 1), 30) == date(2026, 11, 18)
    assert RULES.earliest_method_date(date(2026, 11, 18)) == date(2027, 1, 1)
    assert RULES.earliest_method_date(date(2026, 11, 19)) == date(2027, 4, 1)


@given(st.dates(date(2015, 1, 1), date(2040, 1, 1)), st.integers(0, 250))
def test_the_first_quarter_on_notice_agrees_with_numpys_business_days(day, business_days):
    years = range(day.year, day.year + 3)
    holidays = [holiday for year in years for holiday in nerc_holidays(year)]
    starts = [date(year, month, 1) for year in years for month in (1, 4, 7, 10)]

    enough = [
        each
        for each in starts
        if each > day and np.busday_count(day, each, holidays=holidays) >= business_days
    ]

    assert first_quarter_on_notice(day, business_days) == enough[0]


def unmet(rulebook, *details, **more):
    checks = get_rulebook(rulebook).checklist(application(*details, **more))
    return {check.code: check.finding for check in checks if not check.is_met}


@pytest.mark.parametrize(
    ("ceiling", "arr", "deadband", "expected"),
    [
        (110, 1, 4.5, set()),  # A capacity of only 5 MW would not do under the later design.
        (109.9, 50, 0, {"range"}),
        (113, 1, 6, set()),
        (112.9, 1, 6, {"range"}),
        (110, 0.9, 0, {"arr"}),
    ],
)
def test_the_single_price_market_judges_a_units_range(ceiling, arr, deadband, expected):
    assert unmet("isone-legacy", "generator", 100, ceiling, arr, deadband).keys() == expected


def test_the_two_signal_market_asks_for_no_rate_and_for_room_for_its_smallest_offer():
    assert unmet("pjm-2015", "generator", 0, 0.2, arr=None) == {}
    assert unmet("pjm-2015", "atrr", 0, 0.19, arr=None) == {
        "capacity": "It can offer 0 MW: half of its range."
    }
