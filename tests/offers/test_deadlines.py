"""Each window through the service, a second before and after its edge."""

from datetime import date, datetime, timedelta

import pytest
from django.db import transaction

from offers.changes import DailyAction, DayChange
from offers.queries import offer_day
from offers.services.energy import submit_energy_offer
from offers.services.submitting import submit
from rules.errors import InvalidInput
from tests.offers.samples import curve, edit
from tests.world import DAY, HOURS, OFFERS

SECOND, MINUTE = timedelta(seconds=1), timedelta(minutes=1)

# An operating day, its daily deadline and one of its hours, all read off the calendar.
EDGES = {
    "spring HE03": ("2026-03-08", "2026-03-07T19:00Z", "2026-03-08T06:00Z"),
    "spring HE04": ("2026-03-08", "2026-03-07T19:00Z", "2026-03-08T07:00Z"),
    "after spring": ("2026-03-09", "2026-03-08T18:00Z", "2026-03-09T04:00Z"),
    "autumn HE02": ("2026-11-01", "2026-10-31T18:00Z", "2026-11-01T05:00Z"),
    "autumn HE02X": ("2026-11-01", "2026-10-31T18:00Z", "2026-11-01T06:00Z"),
    "autumn HE24": ("2026-11-01", "2026-10-31T18:00Z", "2026-11-02T04:00Z"),
    "after autumn": ("2026-11-02", "2026-11-01T19:00Z", "2026-11-02T05:00Z"),
    "Thanksgiving": ("2026-11-26", "2026-11-25T19:00Z", "2026-11-26T22:00Z"),
    "after Thanksgiving": ("2026-11-27", "2026-11-26T19:00Z", "2026-11-27T05:00Z"),
}


def outcome(act, now):
    with transaction.atomic():
        try:
            act(now)
        except InvalidInput as refusal:
            return refusal.problems[0].code
        transaction.set_rollback(True)
        return "accepted"


@pytest.mark.parametrize("name", EDGES)
def test_every_window_is_open_a_second_before_its_edge_and_closed_from_it(world, name):
    day = date.fromisoformat(EDGES[name][0])
    daily, start = map(datetime.fromisoformat, EDGES[name][1:])
    generator, battery, trader = world.generator, world.battery, world.actor("trader")
    for resource in (generator, battery):
        world.offer(resource, day)

    def editing(resource, row, **values):
        return lambda now: edit(world, resource, row, day=day, now=now, **values)

    windows = {
        "daily offer": (daily, editing(battery, None, capacity_price=1)),
        "cancelling": (
            daily,
            lambda now: submit(trader, [DayChange(battery, day, DailyAction.CANCEL)], now=now),
        ),
        "generator's limits": (daily, editing(generator, start, high_limit_mw=240)),
        "generator's prices": (start - 5 * MINUTE, editing(generator, start, service_price=1)),
        "battery's ARR": (start - 5 * MINUTE, editing(battery, start, arr_mw_per_min=30)),
        "battery's prices": (start - 5 * MINUTE, editing(battery, start, ito_price=1)),
        "energy offer": (
            start - 5 * MINUTE,
            lambda now: submit_energy_offer(trader, generator, day, curve(), start=start, now=now),
        ),
        "status": (start + 60 * MINUTE, editing(generator, start, available=False)),
        "redeclaration": (
            start + 60 * MINUTE,
            editing(generator, start, arr_mw_per_min=5, by="staff", reason="Trip"),
        ),
    }

    found = {
        name: [outcome(act, edge + step * SECOND) for step in (-1, 0, 1)]
        for name, (edge, act) in windows.items()
    }

    assert found == {name: ["accepted", "window_closed", "window_closed"] for name in windows}


def test_a_closed_hour_says_when_it_closed_and_what_may_still_change(world):
    world.offer(world.generator)

    with pytest.raises(InvalidInput) as refused:
        edit(world, world.generator, HOURS[17], now=HOURS[0], high_limit_mw=240)

    assert refused.value.problems[0].message == (
        "Millstream, 2026-05-01 HE18: High limit closed at 14:00 EDT on Thu 30 Apr 2026. "
        "You may still change the status and prices. Ask ISO staff to redeclare the ARR or limits."
    )


def test_removing_an_override_is_a_change_like_any_other(world):
    world.offer(world.generator)
    edit(world, world.generator, HOURS[3], capacity_price=50)
    removal = [DayChange(world.generator, DAY, financial={HOURS[3]: None})]

    assert outcome(lambda now: submit(world.actor("trader"), removal, now=now), HOURS[3]) == "window_closed"


def test_closed_hours_may_be_repeated_beside_open_ones_and_stay_untouched(world):
    world.offer(world.generator)
    same, trader, now = OFFERS["Millstream"].financial, world.actor("trader"), HOURS[12]
    prices = dict.fromkeys(HOURS[:13], same)

    alone = outcome(
        lambda now: submit(trader, [DayChange(world.generator, DAY, financial=prices)], now=now), now
    )
    submit(
        trader,
        [DayChange(world.generator, DAY, financial={**prices, HOURS[13]: OFFERS["Pebble"].financial})],
        now=now,
    )

    assert alone == "window_closed"
    assert list(offer_day(world.generator, DAY).overrides) == [HOURS[13]]


def test_a_daily_energy_offer_cannot_reach_back_into_hours_that_are_over_unless_staff_enter_it(world):
    def entering(by):
        return lambda now: submit_energy_offer(world.actor(by), world.generator, DAY, curve(), now=now)

    assert [outcome(entering(by), HOURS[2]) for by in ("trader", "staff")] == ["window_closed", "accepted"]
