from datetime import UTC, date, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.operating_day import (
    DAY,
    EASTERN,
    HOUR,
    DayType,
    day_of,
    day_type,
    hours_between,
    hours_by_label,
    hours_of,
    nerc_holidays,
)

USUAL = [f"{hour:02}" for hour in range(1, 25)]


@pytest.mark.parametrize(
    ("day", "labels"),
    [
        (date(2026, 5, 1), USUAL),
        (date(2026, 3, 8), [label for label in USUAL if label != "02"]),
        (date(2026, 11, 1), [*USUAL[:2], "02X", *USUAL[2:]]),
    ],
)
def test_spring_has_no_hour_two_and_autumn_has_it_twice(day, labels):
    assert list(hours_by_label(day, EASTERN)) == labels


def test_the_repeated_hour_is_the_later_one():
    hours = hours_by_label(date(2026, 11, 1), EASTERN)

    assert hours["02"] == datetime(2026, 11, 1, 5, tzinfo=UTC)
    assert hours["02X"] == datetime(2026, 11, 1, 6, tzinfo=UTC)


@given(st.dates(date(2000, 1, 1), date(2099, 1, 1)))
def test_days_meet_with_no_gap_and_hold_their_own_hours(day):
    hours = hours_of(day, EASTERN)

    assert hours[-1] + HOUR == hours_of(day + DAY, EASTERN)[0]
    assert {day_of(start, EASTERN) for start in hours} == {day}


def test_a_period_overlaps_the_hours_it_touches_but_not_the_one_at_its_end():
    def at(hour, minute=0):
        return datetime(2026, 5, 1, hour, minute, tzinfo=UTC)

    assert hours_between(at(4, 30), at(6)) == [at(4), at(5)]
    assert hours_between(at(4), at(6, 1)) == [at(4), at(5), at(6)]


def test_a_sunday_holiday_moves_to_monday_and_a_saturday_one_stays():
    # In 2022 New Year's Day was a Saturday and Christmas Day a Sunday.
    kept = [(1, 1), (5, 30), (7, 4), (9, 5), (11, 24), (12, 26)]

    assert nerc_holidays(2022) == {date(2022, month, day) for month, day in kept}


@pytest.mark.parametrize(
    ("day", "expected"),
    [
        (date(2026, 7, 3), DayType.WEEKDAY),
        (date(2026, 7, 4), DayType.SUNDAY),
        (date(2026, 7, 11), DayType.SATURDAY),
        (date(2026, 11, 26), DayType.SUNDAY),
    ],
)
def test_holidays_count_as_sundays(day, expected):
    assert day_type(day) == expected
