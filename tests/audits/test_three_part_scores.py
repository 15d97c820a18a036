"""Monitoring under `pjm-2015`, from telemetry to the pages, the PDF and the API."""

import json
from datetime import timedelta
from decimal import Decimal

import numpy as np
import pytest
from django.urls import reverse

from audits.queries.scores import detail_of
from core.models import Notice
from core.queries import historic_scores
from market.models import Award, SelectionRun, SignalMileage, Stage
from market.services.series import record_figures
from portal.cli.main import main
from rules.offers import values_of
from rules.operating_day import HOUR
from rules.telemetry import from_ms
from tests.audits.conftest import codes, current, price, text_of
from tests.rules.plain_pjm_scoring import plain_parts
from tests.world import HOURS, OTHER_OFFERS, pdf_text, readings

pytestmark = pytest.mark.rulebook("pjm-2015")

OTHER_MARKETS_WORDS = ("ARR", "envelope", "Failed hours", "Failed at", "erate factor", "service credit")


def regd(hours=1.0, gain=1.0, late_s=0, start=HOURS[0], mw=20):
    """Pebble's telemetry, under a signal that is never flat and never repeats."""
    seconds, knots_s = 4 * np.arange(round(900 * hours)), np.arange(-300, 3600 * hours + 20, 20)
    levels_mw = np.random.default_rng(1).uniform(-mw, mw, len(knots_s))
    signal_mw, heard_mw = (np.interp(seconds - lag_s, knots_s, levels_mw) for lag_s in (0, late_s))
    return readings(start, signal_mw.round(2), gain * heard_mw.round(2))


def historic(world):
    return historic_scores([world.battery], world.now)[world.battery.pk]


def test_an_hour_is_stored_with_its_parts_and_valued_at_the_mileage_ratio(offered):
    price(offered, capacity="30", service="2")
    offered.score(offered.battery, regd(gain=0.5))
    [score], api = current(offered.battery), offered.api("viewer")

    shown = api.get(reverse("api:score-detail", args=[score.pk])).json()
    assert (shown["score"], shown["signal"], shown["failed_at"]) == (83.3333, "RegD", None)
    assert shown["parts"] == {"correlation": 100, "delay": 100, "precision": 50}
    samples = api.get(reverse("api:score-samples", args=[score.pk])).json()
    assert (samples["envelopes"], [window["lag_s"] for window in samples["windows"]]) == ({}, [0] * 12)

    # 20 MW × 5/6 × ($30 + 30 ÷ 5 × $2) is $700, and a full score would give $840.
    losses = api.get(reverse("api:score-losses", args=[score.pk])).json()
    assert (losses["earned"], losses["lost"]) == ("700.00", "140.00")
    assert [(loss["cause"], loss["points"]) for loss in losses["losses"]] == [("precision", "16.67")]
    assert "the usual 5 for RegA and 30 for RegD" in losses["pricing_note"]

    moved = {"RegA": 4, "RegD": 12}
    figures = [
        SignalMileage(start=HOURS[0], stage=Stage.FINAL, signal=s, mileage=m) for s, m in moved.items()
    ]
    record_figures(offered.actor("staff"), offered.market, figures, now=offered.now)
    losses = api.get(reverse("api:score-losses", args=[score.pk])).json()
    assert (losses["earned"], "usual" in losses["pricing_note"]) == ("600.00", False)


def test_an_hour_under_a_quarter_is_said_to_earn_nothing(offered):
    price(offered)
    # The signal only rises, and the response goes with it for one window of the twelve.
    signal_mw = np.linspace(0, 20, 900)
    offered.score(offered.battery, readings(HOURS[0], signal_mw, np.minimum(signal_mw, signal_mw[75])))
    [score] = current(offered.battery)

    losses = offered.api("viewer").get(reverse("api:score-losses", args=[score.pk])).json()

    assert 0 < score.score < 0.25
    assert (losses["earned"], "earns nothing at all" in losses["pricing_note"]) == ("0.00", True)


def test_the_next_five_minutes_rescore_the_hour_at_once_and_the_command_agrees(offered, tmp_path, capsys):
    whole = regd(hours=65 / 60, late_s=160)
    offered.clock.move_to(HOURS[1] + timedelta(minutes=6), tick=False)
    offered.score(offered.battery, whole[:900])
    [early] = current(offered.battery)
    offered.score(offered.battery, whole[900:])
    [late] = current(offered.battery)

    assert early.score != late.score
    for score, known in ((early, whole[:900]), (late, whole)):
        parts = plain_parts(known.setpoint_mw, known.actual_mw, known.on_regulation, 0, 20)[0]
        assert float(score.score) == pytest.approx(np.mean(parts), abs=1e-6)
        assert detail_of(score).summary.score == pytest.approx(float(score.score), abs=1e-6)

    rows = zip(map(from_ms, whole.time_ms), whole.setpoint_mw, whole.actual_mw, strict=True)
    lines = [f"{time.isoformat()},{asked},{given}" for time, asked, given in rows]
    (path := tmp_path / "pebble.csv").write_text("\n".join(["time,setpoint_mw,actual_mw", *lines, ""]))
    main(["score", str(path), "--high=20", "--low=-20", "--rulebook=pjm-2015", "--json"])
    first = json.loads(capsys.readouterr().out)["hours"][0]
    assert (first["score"], first["mileage"]) == (float(late.percent), float(late.mileage_mw))


def test_scores_do_not_depend_on_the_order_in_which_telemetry_comes(offered):
    whole = regd(hours=3, late_s=200)
    offered.score(offered.battery, whole, by="trader")
    for first, stop in ((2000, 2700), (0, 880), (930, 1800), (1840, 2000), (880, 930), (1800, 1840)):
        offered.score(offered.battery, whole[first:stop])
    official, shadow = (
        [(each.score, each.mileage_mw, each.seconds) for each in current(offered.battery, source)]
        for source in ("official", "shadow")
    )
    assert official == shadow
    assert len(official) == 3


def test_a_resource_that_cleared_in_part_is_judged_on_the_mw_assigned(offered):
    totals = ("capacity_required_mw", "service_required_mw", "objective", "capacity_price", "service_price")
    run = SelectionRun.objects.create(
        **dict.fromkeys((*totals, "capacity_short_mw", "service_short_mw"), 0),
        market=offered.market,
        start=HOURS[0],
        ran_at=offered.now,
        inputs={},
        proven_optimal=True,
    )
    Award.objects.create(
        **values_of(OTHER_OFFERS["pjm-2015"]["Pebble"]),
        run=run,
        resource=offered.battery,
        start=HOURS[0],
        is_selected=True,
        adjusted_capacity_mw=Decimal("0.2"),
        opportunity_cost=0,
        cost=0,
    )
    offered.score(offered.battery, regd(gain=0, mw=0.2))
    # Beside the 20 MW offered this signal would be flat, and standing still would score two thirds.
    assert [(each.score, each.capacity_mw) for each in current(offered.battery)] == [(0, Decimal("0.2"))]


def test_only_official_hours_of_fifteen_minutes_move_the_historic_score(offered):
    offered.score(offered.battery, regd(gain=0), by="trader")
    assert historic(offered) == Decimal("0.75")
    offered.score(offered.battery, regd(hours=2.2))
    assert historic(offered) == (98 * Decimal("0.75") + 2) / 100
    assert historic_scores([offered.battery], offered.now - HOUR) == {offered.battery.pk: Decimal("0.75")}


@pytest.fixture
def disqualified(offered):
    """47 hours at 0 and 53 at the starting 0.75 make 0.3975."""
    offered.clock.move_to(HOURS[0] + 60 * HOUR, tick=False)
    offered.score(offered.battery, regd(hours=47, gain=0))
    return offered


def standing_notices():
    return [each.subject for each in Notice.objects.filter(key__startswith="historic", dismissed_at=None)]


def test_a_score_under_forty_disqualifies_until_a_good_hour_lifts_it(disqualified):
    world = disqualified
    assert historic(world) == Decimal("0.3975")
    assert standing_notices() == ["Pebble is disqualified by its historic score"]
    assert "1 resource disqualified" in text_of(world.browser("staff").get(reverse("home")))

    world.score(world.battery, regd(start=HOURS[0] + 50 * HOUR))
    assert (historic(world), standing_notices()) == (Decimal("0.4"), ["Pebble can clear again"])


def test_staff_requalify_a_resource_and_its_earlier_hours_stop_counting(disqualified):
    world, page = disqualified, reverse("resource-history", args=[disqualified.battery.pk])
    staff, api = world.browser("staff"), world.api("staff")
    assert "Disqualified." in text_of(staff.get(page))
    assert staff.post(page, {"reason": " "}).status_code == 400
    assert "New inverter" in text_of(staff.post(page, {"reason": "New inverter"}, follow=True))
    assert (historic(world), standing_notices()) == (Decimal("0.75"), ["Pebble can clear again"])
    again = api.post(reverse("api:performance-requalify", args=[world.battery.pk]), {"reason": "Again"})
    assert codes(again) == (409, ["not_disqualified"])

    world.clock.shift(2 * HOUR)
    world.score(world.battery, regd(start=HOURS[0] + 60 * HOUR))
    history = api.get(reverse("api:performance-history", args=[world.battery.pk])).json()
    assert (history["score_percent"], history["hours"], history["is_disqualified"]) == ("75.2500", 1, False)
    assert [step["historic_percent"] for step in history["trend"]] == ["75.2500"]


def test_pages_and_the_report_speak_of_parts_and_never_of_envelopes_or_arr(offered):
    price(offered)
    offered.score(offered.battery, regd(hours=65 / 60, late_s=60))
    staff, pk = offered.browser("staff"), [offered.battery.pk]
    hour = text_of(staff.get(reverse("resource-hour", args=[*pk, HOURS[0]])))
    report = pdf_text(staff.get(reverse("resource-month-pdf", args=pk)).content)
    for text in (hour, report):
        assert "In 12 windows the response was about 60 seconds late." in text
        assert "Lag (s)" in text
        assert "Historic score now" in text

    own = ("calendar", "advice", "history", "audits", "qualification")
    urls = [reverse(f"resource-{name}", args=pk) for name in own]
    urls += map(reverse, ("scores", "audits", "audit-queue", "qualifications"))
    pages = [staff.get(url) for url in urls]
    assert {page.status_code for page in pages} == {200}
    everything = " ".join([hour, report, *map(text_of, pages)])
    assert [word for word in (*OTHER_MARKETS_WORDS, "AGC study") if word in everything] == []
    assert staff.get(reverse("agc-study")).status_code == 404


def test_advice_tries_other_mw_and_refuses_a_rate(offered):
    price(offered, capacity="30", service="2")
    signal_mw = np.where(np.arange(900) // 25 % 2, 20.0, -20.0)
    offered.score(offered.battery, readings(HOURS[0], signal_mw, signal_mw.clip(-10, 10)))
    api, url = offered.api("trader"), reverse("api:performance-advice", args=[offered.battery.pk])

    outcomes = {each["name"]: each for each in api.get(url, {"capacity_mw": 10}).json()["outcomes"]}
    assert (
        outcomes["The latest offer"]["score_percent"]
        == outcomes["As it happened"]["score_percent"]
        == "83.33"
    )
    own = outcomes["Your own values"]
    assert (own["score_percent"], own["revenue"], own["obstacle"]) == ("100.00", "420.00", "")
    assert codes(api.get(url, {"arr_mw_per_min": 3})) == (400, ["not_offered"])
