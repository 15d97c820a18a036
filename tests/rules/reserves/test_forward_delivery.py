from datetime import UTC, date, datetime, time
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.energy_curve import EnergyCurve, Step
from rules.errors import InvalidInput
from rules.operating_day import EASTERN, hour_label
from rules.reserves.dispatch.resources import ResponseRate
from rules.reserves.forward import calendar
from rules.reserves.forward.capability import Ratings, capability_mw, qualifying_range
from rules.reserves.forward.delivery import AssignedResource, Limit, deliver, limits_of
from rules.reserves.forward.parameters import ForwardParameters
from rules.reserves.products import Product

TMNSR, TMOR = Product.TMNSR, Product.TMOR


def both(ten, thirty):
    return {TMNSR: Decimal(ten), TMOR: Decimal(thirty)}


def resource(assigned, capability=(99, 99), qualifying=99, called=0, produced=0, key=1):
    numbers = map(Decimal, (qualifying, called, produced))
    return AssignedResource(key, both(*assigned), both(*capability), *numbers)


@pytest.mark.parametrize(
    ("day", "first", "last"),
    [
        ("2026-06-01", "2026-06-01", "2026-09-30"),
        ("2026-09-30", "2026-06-01", "2026-09-30"),
        ("2026-10-01", "2026-10-01", "2027-05-31"),
        ("2027-05-31", "2026-10-01", "2027-05-31"),
    ],
)
def test_a_year_has_two_seasons(day, first, last):
    season = calendar.season_of(date.fromisoformat(day))

    assert (str(season.first_date), str(season.last_date)) == (first, last)


def test_delivery_is_he08_to_he23_on_weekdays_that_are_not_holidays():
    hours = calendar.delivery_hours(date(2026, 11, 2), EASTERN)

    assert [hour_label(start, EASTERN) for start in hours] == [f"{n:02}" for n in range(8, 24)]
    # A Saturday, Thanksgiving, and the Monday on which a Sunday's holiday is kept.
    for day in (date(2026, 11, 7), date(2026, 11, 26), date(2027, 7, 5)):
        assert calendar.delivery_hours(day, EASTERN) == []
    # 4 July 2026 is a Saturday and stays there, so all of July's 23 weekdays count.
    assert calendar.delivery_hours_in_month(date(2026, 7, 31)) == 23 * 16
    assert calendar.nearest_delivery_day(date(2026, 12, 25)) == date(2026, 12, 28)
    assert calendar.nearest_delivery_day(date(2026, 12, 27), backward=True) == date(2026, 12, 24)


def test_deadlines_follow_the_market_s_clock_on_the_day_that_it_changes():
    monday, usual = date(2026, 11, 2), ForwardParameters()

    assert calendar.trade_deadline(monday, EASTERN, usual) == datetime(2026, 11, 1, 15, 30, tzinfo=UTC)
    assert calendar.assignment_deadline(monday, EASTERN, usual) == datetime(2026, 11, 1, 23, tzinfo=UTC)


def test_assignments_cannot_be_made_to_close_before_trades():
    with pytest.raises(InvalidInput, match="before trades close"):
        ForwardParameters(assignment_close_time=time(9))


@pytest.mark.parametrize(
    ("threshold", "is_on_line", "from_mw"),
    [(40, False, 0), (40, True, 20), ("40.01", False, 50), (90, True, 50), ("90.01", True, 100)],
)
def test_mw_qualify_at_or_above_the_threshold_price(threshold, is_on_line, from_mw):
    steps = Step(Decimal(50), Decimal(40)), Step(Decimal(80), Decimal(90))
    curve = EnergyCurve(Decimal(20), Decimal(100), steps)

    assert qualifying_range(curve, Decimal(threshold), is_on_line=is_on_line) == (from_mw, 100)


def test_a_resource_gives_its_claim_off_line_and_follows_each_response_rate_on_line():
    ratings = Ratings(Decimal(25), Decimal(40), (ResponseRate(60, 2), ResponseRate(100, 0.5)))

    assert capability_mw(ratings, None) == both(25, 40)
    # Five minutes at 2 MW/min reach 60 MW, and the rest of the time is at 0.5.
    assert capability_mw(ratings, Decimal(50)) == both("12.5", "22.5")


@pytest.mark.parametrize(
    ("capability", "qualifying", "expected"),
    [
        ((30, 50), 50, [(30, Limit.ASSIGNED), (20, Limit.ASSIGNED)]),
        ((25, 40), 50, [(25, Limit.CAPABILITY), (15, Limit.CAPABILITY)]),
        ((30, 50), 35, [(30, Limit.ASSIGNED), (5, Limit.THRESHOLD)]),
        ((30, 50), 0, [(0, Limit.THRESHOLD), (0, Limit.THRESHOLD)]),
    ],
)
def test_delivered_mw_is_the_least_of_three_limits(capability, qualifying, expected):
    limits = limits_of(resource((30, 20), capability, qualifying))

    assert [(each.delivered_mw, each.binding) for each in limits.values()] == expected


def test_spare_tmnsr_counts_toward_tmor_but_not_the_other_way():
    spare_ten = deliver(both(20, 30), [resource((35, 10))])
    spare_thirty = deliver(both(20, 30), [resource((10, 60))])

    assert [(each.delivered_mw, each.short_mw) for each in spare_ten.values()] == [(20, 0), (25, 5)]
    assert spare_ten[TMOR].stand_in_mw == 15
    assert [each.short_mw for each in spare_thirty.values()] == [10, 0]


@pytest.mark.parametrize(
    ("called", "produced", "missed"),
    [(20, 12, [8, 0]), (50, 12, [8, 30]), (50, 35, [0, 15]), (80, 50, [0, 0]), (10, 15, [0, 0])],
)
def test_only_forward_mw_can_be_called_and_not_produced(called, produced, missed):
    deliveries = deliver(both(20, 30), [resource((20, 45), called=called, produced=produced)])

    assert [each.not_produced_mw for each in deliveries.values()] == missed


mw = st.integers(0, 12)
pairs = st.tuples(mw, mw)


@given(pairs, st.lists(st.tuples(pairs, pairs.map(sorted), mw), max_size=4))
def test_a_portfolio_is_short_by_what_counting_one_mw_at_a_time_leaves(owed, fleet):
    left = list(owed)
    for (ten, thirty), (in_ten, in_thirty), qualifying in fleet:
        used = 0
        for is_fast in [True] * ten + [False] * thirty:
            if used < min(qualifying, in_ten if is_fast else in_thirty):
                used += 1
                left[0 if is_fast and left[0] else 1] -= 1
    resources = [resource(*each, key=key) for key, each in enumerate(fleet)]

    deliveries = deliver(both(*owed), resources)

    assert [each.short_mw for each in deliveries.values()] == [max(mw, 0) for mw in left]
    assert deliver(both(*owed), resources[::-1]) == deliveries
    for each in deliveries.values():
        assert sum(part.forward_mw for part in each.contributions) == each.obligation_mw - each.short_mw
    for key, (_, (_, in_thirty), qualifying) in enumerate(fleet):
        parts = [
            part for each in deliveries.values() for part in each.contributions if part.resource_id == key
        ]
        assert sum(part.delivered_mw for part in parts) <= min(in_thirty, qualifying)
