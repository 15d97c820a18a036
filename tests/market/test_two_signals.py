import json
import re
from decimal import Decimal

import pytest
from django.urls import reverse

from core.models import HistoricScore
from market.models import Stage
from market.queries.replay import replay_differences
from market.queries.requirements import requirements_on
from market.services.prices import finalize_prices
from market.services.replacements import add_replacement
from tests.market.example import START
from tests.market.ranked import two_signals
from tests.world import DAY

pytestmark = pytest.mark.rulebook("pjm-2015")

# Swift's 100 MW × score are worth this each, by the rules' line. Steady gives 400, and Slow the rest.
FACTOR = Decimal("2.9") - Decimal("2.8999") * 100 / 434
SLOW_MW = (700 - 400 - 100 * FACTOR) / Decimal("0.5")


@pytest.fixture
def market(world):
    return two_signals(world)


def chart(page, name):
    return json.loads(re.search(f'id="chart-{name}"[^>]*>(.*?)</script>', page)[1])["data"]


def test_an_hour_clears_on_the_default_requirement_with_the_last_resource_in_part(market):
    assert [each.capacity_mw for each in requirements_on(market.market, DAY).values()] == [525] * 5 + [
        700
    ] * 19
    run, awards = market.select(-60), market.awards
    assert market.selected == {"Swift", "Steady", "Slow"}
    assert awards["Slow"].adjusted_capacity_mw == pytest.approx(SLOW_MW, abs=Decimal("0.000001"))
    assert "153.636 of its 200 MW cleared" in awards["Slow"].explanation
    assert (awards["Swift"].benefits_factor, awards["Swift"].adjusted_capacity_mw) == (round(FACTOR, 6), 125)
    assert "benefits factor is -0.1068" in awards["Flywheel"].explanation
    # Slow sets $12.34 ÷ 0.5. Swift's performance costs $0.10 × 30 ÷ (0.8 × 2.2318), or $1.68.
    assert (market.price.capacity_price, market.price.service_price) == (23, Decimal("1.68"))
    assert (replay_differences(run), market.select(-50), market.select(10)) == ([], run, run)


def test_the_marginal_factor_is_public_and_survives_being_made_final(market):
    market.select(-60)
    finalize_prices(market.staff, market.market, DAY, now=market.at(61))
    (price,) = market.world.api(None).get(reverse("api:price-list")).json()["results"]
    assert (price["stage"], price["marginal_benefits_factor"]) == ("final", str(round(FACTOR, 6)))
    assert "2.2318" in market.world.browser(None).get(reverse("prices"), {"export": "prices.csv"}).text


def test_a_low_historic_score_disqualifies(market):
    HistoricScore.objects.create(
        resource=market["Steady"], effective_at=market.at(-70), score=Decimal("0.39")
    )
    assert market.select(-60).is_short
    assert "0.39 disqualifies" in market.awards["Steady"].explanation


def test_staff_set_a_periods_curve_and_cap_and_the_public_sees_them(market):
    staff, url = market.world.browser("staff"), reverse("publish-parameters")
    form = staff.get(url).context["form"]
    typed = {field.html_name: field.value() for field in form if str(field.value()) not in ("None", "False")}
    typed |= {f"initial-{name}": value for name, value in typed.items()}
    typed |= {"effective_date": DAY, "reason": "Less RegD", "pjm_selection.on_peak.regd_cap_percent": "10"}
    curve = "pjm_selection.on_peak.curve_points"
    assert "cannot rise" in staff.post(url, typed | {curve: "0: 1, 50: 2"}).context["form"].errors[curve][0]
    assert staff.post(url, typed | {curve: "0: 2, 50: 2, 60: 0"}).status_code == 302
    market.market.forget_parameters()
    market.select(-60)
    assert market.awards["Swift"].adjusted_capacity_mw == 70 / (Decimal("0.8") * 2)
    page = market.text(None, reverse("requirements", query={"date": DAY}))
    assert "In HE06 to HE24, RegD may supply at most 70 effective MW" in page
    assert [line["x"] for line in chart(page, "benefits-factor-curve")] == [[0, 325.5], [0, 350, 420]]


def test_a_reselection_holds_a_partial_award_and_takes_the_next_offer(market):
    market.tick(-130)
    market.tick(-60)
    market.at(20)
    market.set_status("Swift", False)
    market.tick(20)
    awards = market.awards
    assert market.regulating == {"Steady", "Slow", "Flywheel", "Spare"}
    # Flywheel now stands alone on the curve, and Spare makes up what it lacks of Swift's effective MW.
    flywheel_mw = 350 * (Decimal("2.9") - Decimal("2.8999") * 350 / 434)
    assert round(awards["Spare"].adjusted_capacity_mw, 3) == round(100 * FACTOR - flywheel_mw, 3)
    assert awards["Slow"].adjusted_capacity_mw == pytest.approx(SLOW_MW, abs=Decimal("0.000001"))
    assert market.price.five_minute_prices[3] != market.price.five_minute_prices[4]


def test_a_replacement_regulates_in_full_and_changes_no_price(market):
    market.select(-60)
    before = market.price
    details = {"reason": "reliability", "in_place_of": market["Slow"], "now": market.at(30)}
    run = add_replacement(market.staff, market["Spare"], **details)
    assert (market.awards["Spare"].adjusted_capacity_mw, market.price) == (100, before)
    assert "Spare" in market.text("staff", run.get_absolute_url())


def test_a_new_lmp_reprices_the_intervals_to_come_and_moves_no_award(market):
    market.offer_energy("Slow", 39)  # It is held 200 MW below EcoMax, so each $1 of margin is $1 a MW.
    market.tick(-130)
    market.tick(-60)
    before = {name: (each.spans, each.adjusted_capacity_mw) for name, each in market.awards.items()}
    market.at(12)
    market.world.record_lmp([START], 69, Stage.FORECAST)
    market.tick(12)
    market.tick(13)
    opening, repricing = market.market.runs.filter(start=START)
    totals = [sum(pair) for pair in market.price.five_minute_prices]
    assert totals == [Decimal("13.34") * 2] * 3 + [Decimal("42.34") * 2] * 9
    assert {name: (each.spans, each.adjusted_capacity_mw) for name, each in market.awards.items()} == before
    assert (repricing.kind, replay_differences(repricing), replay_differences(opening)) == (
        "repricing",
        [],
        [],
    )


def test_staff_see_every_resource_on_the_charts_and_a_participant_only_its_own(market):
    run = market.select(-60)
    console = market.text("staff", run.get_absolute_url())
    own = market.text("trader", market.awards["Swift"].get_absolute_url())

    def points(page):
        return [(each["hovertext"], each["x"]) for each in chart(page, "benefits-factor-curve")[1:]]

    assert points(console) == [(["Swift"], [100]), (["Flywheel"], [450])]
    assert (points(own), chart(own, "benefits-factor-curve")[0]["x"]) == ([(["Swift"], [100])], [0, 434])
    assert [each["y"] for each in chart(own, "effective-against-actual-mw")] == [[125], [223.182]]
    assert not [word for word in ("Flywheel", "Steady", "Spare", "17.89", "43.21") if word in own]


def test_a_what_if_on_the_other_signal_expects_that_signals_mileage(market):
    market.select(-60)
    market.at(61)
    body = {"award": market.awards["Swift"].pk, "signal": "RegA"}
    tried = market.world.api("trader").post(reverse("api:what-if-list"), body, "json").json()
    assert Decimal(tried["cost"]) == 125 * (4 + Decimal("0.1") * 5)


def test_a_what_if_is_typed_as_the_offer_is(market):
    market.select(-60)
    market.at(61)
    trader, url = market.world.browser("trader"), market.awards["Slow"].get_absolute_url()
    typed = trader.get(url).context["form"].initial
    assert list(typed) == ["capability_price", "performance_price", "signal", "mw", "self_scheduled"]
    assert "mw" in trader.post(url, typed | {"mw": "201"}).context["form"].errors
    trader.post(url, typed | {"mw": "100"})
    tried = market["Slow"].what_ifs.get()
    # Spare now sets the price, and Slow earns it on 100 MW at a score of 0.5.
    assert (tried.adjusted_capacity_mw, tried.revenue) == (100, 50 * Decimal("43.21"))
