from datetime import timedelta
from decimal import Decimal

import numpy as np
import pytest

from core.actor import COMMAND_LINE
from core.models import Change, Notice
from core.services import accounts, resources
from core.services.qualification import set_factors
from core.worker import run_queued
from market.models import Award, RegulationPrice, Stage
from market.services.prices import finalize_prices
from offers.services.energy import submit_energy_offer
from rules.errors import Conflict, InvalidInput, MissingData
from rules.operating_day import HOUR
from settlement.ledger import work_out
from settlement.models import Line, Settlement, Statement
from settlement.queries.days import balances
from settlement.services.loads import record_loads
from settlement.services.rulings import rule_on_hours
from tests.rules.test_settlement import CURVE
from tests.settlement.books import HOUR8, Duty, amounts, lines_of, ready, rescore, settle
from tests.world import DAY, HOURS, readings

NEXT_DAY = DAY + timedelta(days=1)


def missing(world, day=DAY):
    with pytest.raises(MissingData) as refusal:
        settle(world, day)
    assert not Settlement.objects.filter(operating_date=day).exists()
    return [problem.message for problem in refusal.value.problems]


def test_the_rules_example_is_paid_to_its_owner_and_charged_by_load_share(world):
    submit_energy_offer(COMMAND_LINE, world.generator, DAY, CURVE, now=world.now)
    ready(world, Duty(world.generator))
    world.record_lmp([HOUR8], 58)

    settlement = settle(world)

    assert amounts(settlement, world.ours) == {
        "Millstream capacity_credit": "270.00",
        "Millstream service_credit": "45.00",
        "Millstream make_whole": "217.50",
        "regulation_charge": "-177.50",
    }
    assert amounts(settlement, world.theirs) == {"regulation_charge": "-355.00"}
    statement = settlement.statements.get(participant=world.ours)
    assert (statement.credits, statement.charges, statement.net) == (
        Decimal("532.50"),
        Decimal("177.50"),
        355,
    )


def test_a_hundred_dollars_goes_to_three_owners_without_losing_a_cent(world):
    third = accounts.create_participant(COMMAND_LINE, name="Cedar", code="CEDAR", now=world.now)
    shares = {world.ours: Decimal("33.3334"), world.theirs: Decimal("33.3333"), third: Decimal("33.3333")}
    resources.set_owners(COMMAND_LINE, world.generator, shares, since=DAY, now=world.now)
    ready(world, Duty(world.generator, capacity_mw=5, seconds=3600, score=1, offers=(0, 0)))

    settlement = settle(world)

    paid = [amounts(settlement, owner)["Millstream capacity_credit"] for owner in shares]
    assert paid == ["33.34", "33.33", "33.33"]


def test_test_pay_net_energy_and_the_demand_cap_reach_the_statements(world):
    flywheel = world.add_resource("Spinner", world.ours, type="atrr", is_separately_metered=True)
    pumps = world.add_resource("Pumps", world.theirs, type="dard", floor_mw=-70, ceiling_mw=-40)
    ready(
        world,
        Duty(flywheel, reason=Award.Reason.TEST_ENVIRONMENT, net_energy_mwh=-2),
        Duty(pumps, offers=("10", "0.2"), net_energy_mwh=-50),
    )
    world.record_lmp([HOUR8], 40)

    settlement = settle(world)

    # The pool is 135 + 18 + 270 + 45 = 468, over 1,000 and 2,000 − (50 − 30) MWh.
    assert amounts(settlement, world.ours) == {
        "Spinner capacity_credit": "135.00",
        "Spinner service_credit": "18.00",
        "Spinner net_energy": "-80.00",
        "regulation_charge": "-157.05",
    }
    charge = lines_of(settlement, world.theirs).get(kind="regulation_charge")
    assert (charge.amount, charge.weight) == (Decimal("-310.95"), 1980)
    assert "2000 MWh counts as 1980 MWh" in charge.note
    assert {(each.difference, each.outside) for each in balances(settlement)} == {(0, 0), (0, -80)}


def test_a_lived_day_balances_in_every_hour_and_settling_twice_changes_nothing(settled):
    counts = [model.objects.count() for model in (Settlement, Statement, Line, Notice, Change)]

    again = settle(settled)

    assert again == settled.settlement
    assert [model.objects.count() for model in (Settlement, Statement, Line, Notice, Change)] == counts
    assert [each.credits > 0 and each.credits == each.charges for each in balances(again)] == [True] * 24


def test_everything_missing_is_listed_and_nothing_is_issued(world):
    submit_energy_offer(COMMAND_LINE, world.rival_unit, DAY, CURVE, now=world.now)
    ready(world, Duty(world.generator, has_telemetry=False), Duty(world.rival_unit, HOURS[8]))
    world.record_lmp([HOURS[8]], 40, Stage.FORECAST)
    world.market.runs.filter(start=HOURS[0]).update(is_current=False)
    RegulationPrice.objects.filter(start=HOURS[1]).delete()
    world.market.load_obligations.filter(start=HOURS[2]).delete()
    world.market.load_obligations.filter(start=HOURS[3], participant=world.theirs).delete()

    assert missing(world) == [
        "2026-05-01 HE01 lacks a selection run.",
        "2026-05-01 HE02 lacks regulation prices.",
        "2026-05-01 HE03 lacks load obligations.",
        "2026-05-01 HE04 lacks the load of Birch Energy. Record 0 if it served none.",
        "2026-05-01 HE08 lacks telemetry for Millstream, and so its score.",
        "2026-05-01 HE09 lacks the real-time LMP at the system, for Thunderhead.",
    ]


def test_a_participant_whose_load_stops_arriving_is_not_charged_as_if_it_had_none(world):
    ready(world)
    ready(world, day=NEXT_DAY)
    world.market.load_obligations.filter(start__gt=HOURS[-1], participant=world.theirs).delete()

    assert len(missing(world, NEXT_DAY)) == 24


def test_telemetry_that_never_regulated_pays_nothing_but_a_few_stray_readings_block_issue(world):
    ready(world, *(Duty(world.generator, start, has_telemetry=False) for start in (HOUR8, HOUR8 + HOUR)))
    world.score(world.generator, readings(HOUR8, np.full(902, 150), on_regulation=False))

    assert missing(world) == ["2026-05-01 HE09 lacks telemetry for Millstream, and so its score."]

    world.score(world.generator, readings(HOUR8 + HOUR, np.full(900, 150), on_regulation=False))
    assert set(amounts(settle(world), world.ours).values()) == {"0.00"}


def test_a_replacement_is_paid_and_made_whole_for_its_assigned_time_alone(world):
    ready(world, Duty(world.generator, reason=Award.Reason.REPLACEMENT, has_telemetry=False))
    Award.objects.update(spans=[[2700, 3600]])
    world.score(world.generator, readings(HOUR8, np.full(900, 150)))

    # 20 MW for a quarter of an hour, at a price of $20 and an offer of $25.
    assert amounts(settle(world), world.ours) == {
        "Millstream capacity_credit": "100.00",
        "Millstream service_credit": "0.00",
        "Millstream make_whole": "25.00",
        "regulation_charge": "-41.67",
    }


def test_a_ruling_is_logged_settles_the_hour_and_gives_way_to_real_telemetry(world):
    ready(world, Duty(world.generator, offers=(0, 0), has_telemetry=False))
    estimate = {"score": Decimal("0.5"), "mileage_mw": Decimal(80)}
    rule_on_hours(
        world.actor("staff"), world.generator, [HOUR8], reason="RTU lost", **estimate, now=world.now
    )

    paid = amounts(settle(world), world.ours)

    assert (paid["Millstream capacity_credit"], paid["Millstream service_credit"]) == ("200.00", "20.00")
    logged = Change.objects.get(action="settlement.ruling")
    assert (logged.user.username, logged.participant, "RTU lost" in logged.summary) == (
        "staff",
        world.ours,
        True,
    )
    assert world.ours.notices.filter(body__contains="RTU lost").exists()
    rescore(Duty(world.generator))
    assert amounts(settle(world), world.ours)["Millstream capacity_credit"] == "270.00"


@pytest.mark.parametrize(
    ("start", "details", "error", "code"),
    [
        (HOUR8, {"reason": " "}, InvalidInput, "reason_required"),
        (HOUR8, {"reason": "x", "score": Decimal(90)}, InvalidInput, "out_of_range"),
        (HOURS[8], {"reason": "It has telemetry"}, Conflict, "not_missing"),
        (HOURS[9], {"reason": "It was not assigned"}, Conflict, "not_missing"),
    ],
)
def test_a_ruling_needs_a_reason_and_an_assigned_hour_without_telemetry(world, start, details, error, code):
    ready(world, Duty(world.generator, has_telemetry=False), Duty(world.generator, HOURS[8]))

    with pytest.raises(error) as refusal:
        rule_on_hours(world.actor("staff"), world.generator, [start], **details, now=world.now)

    assert refusal.value.problems[0].code == code


def test_staff_go_from_the_home_page_through_a_ruling_to_an_issued_day(world):
    ready(world, Duty(world.generator, has_telemetry=False))
    staff, day_url = world.browser("staff"), f"/settlements/days/{DAY}/"
    assert "Fri 1 May 2026 is not settled" in staff.get("/").text
    assert "HE08 lacks telemetry for Millstream" in staff.get(day_url).text

    ruling = {"starts": HOUR8.isoformat(), "score": 0, "mileage_mw": 0, "reason": "Never started"}
    assert (
        "Every input is here"
        in staff.post(f"{day_url}rulings/{world.generator.pk}/", ruling, follow=True).text
    )
    staff.post("/settlements/", {"operating_date": DAY})
    run_queued()

    assert set(amounts(Settlement.objects.get(), world.ours).values()) == {"0.00"}
    assert "is not settled" not in staff.get("/").text


def test_a_day_is_final_only_once_its_prices_and_loads_are(world):
    ready(world, Duty(world.generator), stage=Stage.PRELIMINARY)
    loads = {(world.ours.pk, HOUR8): Decimal(1000)}
    record_loads(COMMAND_LINE, world.market, loads, is_final=False, now=world.now)
    assert settle(world).awaited == ["load obligations", "regulation prices"]
    finalize_prices(COMMAND_LINE, world.market, DAY, now=world.now)
    assert not settle(world).is_final
    record_loads(COMMAND_LINE, world.market, loads, now=world.now)

    statement = settle(world).statements.get(participant=world.ours)

    assert (statement.version, statement.is_final, statement.revisions) == (3, True, [])
    assert [(each.subject, each.dismissed_at is None) for each in world.ours.notices.all()] == [
        ("Final statement for Fri 1 May 2026", True),
        ("Preliminary statement for Fri 1 May 2026", False),
    ]


def test_a_range_settles_the_days_that_it_can_and_reports_the_rest(world):
    ready(world, Duty(world.generator))
    ready(world, Duty(world.generator, HOUR8 + 24 * HOUR, has_telemetry=False), day=NEXT_DAY)
    api = world.api("staff")

    job = api.post(
        "/api/v1/settlements/", {"operating_date": DAY, "last_date": NEXT_DAY}, format="json"
    ).json()
    run_queued()

    assert [each["code"] for each in api.get(job["url"]).json()["errors"]] == [
        "partly_settled",
        "missing_score",
    ]
    days = api.get("/api/v1/settlements/days/", {"first_date": DAY, "last_date": NEXT_DAY}).json()["results"]
    assert [each["status"] for each in days] == ["final", "unsettled"]
    lacking = api.get("/api/v1/settlements/missing/", {"date": NEXT_DAY}).json()["missing"]
    assert [each["code"] for each in lacking] == ["missing_score"]
    ruling = {"resource": world.generator.pk, "starts": [HOUR8 + 24 * HOUR], "reason": "Lost"}
    assert api.post("/api/v1/rulings/decide/", ruling, format="json").status_code == 201
    assert settle(world, NEXT_DAY).version == 1


def test_a_unit_is_scored_on_its_offer_and_paid_as_derated_and_one_that_was_not_selected_is_unpaid(world):
    set_factors(COMMAND_LINE, world.generator, derate_factor=Decimal("0.8"), comment="Seen.", now=world.now)
    world.open_day(need=(60, 0))
    [run] = world.select(HOURS[:1])
    world.clock.move_to(HOURS[-1] + 10 * HOUR, tick=False)
    # 2.4 MW is within 5% of the 50 MW that it offered, though not of the 40 MW that are paid.
    world.score(world.generator, readings(HOURS[0], np.full(900, 175), np.r_[175, np.full(899, 177.4)]))
    world.score(world.battery, readings(HOURS[0], np.zeros(900)))
    world.score(world.rival_unit, readings(HOURS[0], np.full(900, 175)))
    world.record_loads(HOURS[:1])

    paid = {sheet.resource: sheet.calculation.amounts for sheet in work_out(world.market, DAY).sheets}

    assert paid[world.generator]["capacity_credit"] == 40 * run.capacity_price > 0
    assert world.rival_unit.scores.filter(score=1).exists()
    assert world.rival_unit not in paid
