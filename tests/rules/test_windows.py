"""The deadlines, against instants worked out from the calendar."""

from datetime import date, datetime, time, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.isone.windows import daily_deadline, hour_window
from rules.offers import FINANCIAL_FIELDS, OFFER_FIELDS, OfferParameters
from rules.operating_day import EASTERN, hours_of
from rules.resources import ResourceType

USUAL = OfferParameters()
SECOND = timedelta(seconds=1)
at = datetime.fromisoformat


@pytest.mark.parametrize(
    ("day", "deadline"),
    [
        ("2026-03-08", "2026-03-07T19:00Z"),
        ("2026-03-09", "2026-03-08T18:00Z"),
        ("2026-11-01", "2026-10-31T18:00Z"),
        ("2026-11-02", "2026-11-01T19:00Z"),
        ("2026-11-27", "2026-11-26T19:00Z"),
    ],
)
def test_a_daily_offer_closes_at_14_on_the_wall_clock_of_the_day_before(day, deadline):
    assert daily_deadline(date.fromisoformat(day), EASTERN, USUAL) == at(deadline)


def test_a_market_can_move_both_deadlines():
    own = OfferParameters(daily_close_time=time(10, 30), hourly_close_minutes=30)
    window = hour_window(at("2026-05-01T21:00Z"), ResourceType.GENERATOR, EASTERN, own, redeclaration=False)

    assert window.closes_at["high_limit_mw"] == at("2026-04-30T14:30Z")
    assert window.closes_at["ito_price"] == at("2026-05-01T20:30Z")


@given(st.dates(date(2020, 1, 1), date(2040, 1, 1)), st.integers(0, 22), st.sampled_from(ResourceType))
def test_five_minutes_before_any_hour_only_its_status_stays_open(day, index, kind):
    start = hours_of(day, EASTERN)[index]
    window, edge = hour_window(start, kind, EASTERN, USUAL, redeclaration=False), start - 300 * SECOND
    before = {"available", *FINANCIAL_FIELDS} if kind == "generator" else set(OFFER_FIELDS)

    assert set(window.open_fields(edge - SECOND)) == before
    assert window.open_fields(edge) == ("available",)
    assert (window.last_closed_at(edge), window.next_close_at(edge)) == (edge, start + 3600 * SECOND)
