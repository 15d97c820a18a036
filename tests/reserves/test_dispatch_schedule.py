"""The dispatch that runs by itself, its alerts, and what it hands to regulation."""

from datetime import timedelta
from decimal import Decimal

from core.actor import COMMAND_LINE
from core.services.markets import change_market
from core.worker import run_queued
from market.models import EnergyPrice, Stage
from market.queries.series import energy_prices
from portal.celery import SCHEDULE, URGENT, app
from reserves.services.dispatching import request_dispatch
from rules.intervals import INTERVAL
from rules.operating_day import DAY, HOUR
from tests.reserves.dispatching import START, dispatch, enter_load, fix_requirements, lay_network
from tests.reserves.small_market import add_unit

TASK = "reserves.tasks.queue_due_dispatches"


def tick(world, instant):
    world.clock.move_to(instant + timedelta(seconds=4), tick=False)
    app.tasks[TASK].apply(throw=True)
    run_queued()
    return list(
        world.market.dispatches.filter(is_current=True).order_by("start").values_list("start", flat=True)
    )


def alerts(world):
    return [notice.subject for notice in world.market.notices.filter(participant=None, dismissed_at=None)]


def test_each_interval_is_dispatched_once_on_the_clearing_queue_and_downtime_is_caught_up(running):
    assert TASK in URGENT & set(SCHEDULE)
    assert tick(running, START) == tick(running, START) == [START]
    assert tick(running, START + 3 * INTERVAL) == [START + n * INTERVAL for n in range(4)]
    assert list(running.market.jobs.values_list("queue", "status")) == [("clearing", "succeeded")] * 2


def test_missing_load_is_announced_ahead_and_the_gap_is_filled_when_it_arrives(running):
    tick(running, START + 11 * INTERVAL)
    assert alerts(running) == ["The dispatch lacks an input from 2026-05-01 09:00 EDT"]

    assert len(tick(running, START + HOUR + INTERVAL)) == 1
    assert "No load has been given." in running.browser("staff").get("/").text
    assert "cannot be dispatched" in running.browser("staff").get("/reserves/dispatch/").text

    enter_load(running, 120, START + HOUR, 2 * HOUR)
    assert (len(tick(running, START + HOUR + INTERVAL)), alerts(running)) == (3, [])


def test_intervals_too_old_to_catch_up_are_named(running):
    tick(running, START)
    tick(running, START + 3 * DAY)

    assert "Intervals from 2026-05-01 08:05 EDT on were never dispatched" in alerts(running)


def test_an_interval_run_ahead_of_time_is_run_again_when_it_begins(running):
    request_dispatch(running.actor("staff"), running.market, START, START + HOUR, now=running.now)
    run_queued()
    enter_load(running, 110)

    tick(running, START)

    first, second = running.market.dispatches.filter(is_current=True).order_by("start")[:2]
    assert (first.version, first.load_mw, first.is_forecast) == (2, 110, False)
    assert (second.version, second.is_forecast) == (1, True)


def test_nothing_runs_or_shows_once_reserves_are_switched_off(running):
    tick(running, START + INTERVAL)
    assert "Real-time reserves" in running.browser(None).get("/").text
    change_market(COMMAND_LINE, running.market, has_reserves=False, now=running.now)

    assert (len(tick(running, START + 3 * INTERVAL)), alerts(running)) == (1, [])
    assert "Real-time reserves" not in running.browser(None).get("/").text
    assert running.browser(None).get("/reserves/real-time/").status_code == 404


def test_lmps_reach_regulation_by_node_only_when_staff_ask(running):
    running.add_resource("Weir", running.ours, pricing_node="North")
    gull = add_unit(running, "Gull", running.ours, price=900, rate=1)
    type(gull).objects.filter(pk=gull.pk).update(pricing_node="GULL 13.8")
    lay_network(running)
    dispatch(running, length=HOUR)
    assert not EnergyPrice.objects.exists()

    fix_requirements(running, feeds_regulation=True)
    dispatch(running, length=HOUR)

    fed = {
        price.node: (price.lmp, price.energy_component, price.stage) for price in EnergyPrice.objects.all()
    }
    assert fed == {
        node: (lmp, 50, "preliminary") for node, lmp in {"": 50, "North": 20, "GULL 13.8": 50}.items()
    }


def test_the_present_lmp_is_the_forecast_on_which_the_next_hour_is_selected(running):
    fix_requirements(running, feeds_regulation=True)
    running.record_lmp([START + HOUR], 33, Stage.FORECAST)

    def forecasts():
        prices = energy_prices(running.market, START, START + 3 * HOUR)
        return [prices.system(START + n * HOUR).lmp for n in (1, 2)]

    tick(running, START + 8 * INTERVAL)
    assert forecasts() == [33, 50]
    tick(running, START + 9 * INTERVAL)
    assert forecasts() == [Decimal(50), 50]
