"""Statements under `isone-legacy` and `pjm-2015`. The duty is 20 MW for 45 minutes and 100 MW moved."""

import re
from datetime import timedelta
from decimal import Decimal

import pytest

from core.actor import COMMAND_LINE
from market.models import Award, SelfScheduleRequest, SignalMileage, Stage
from market.services.series import record_figures
from rules.settlement import Cause
from settlement.queries.days import standings
from tests.settlement.books import HOUR8, Duty, amounts, lines_of, ready, rescore, settle
from tests.world import DAY, pdf_text

legacy, pjm = pytest.mark.rulebook("isone-legacy"), pytest.mark.rulebook("pjm-2015")


def everything_shown(world, statement):
    """The text of a statement's page, PDF, spreadsheet and workings, and of the revenue page."""
    trader, url = world.browser("trader"), statement.get_absolute_url()
    urls = [url, f"{url}csv/", "/statements/revenue/"]
    urls += [line.get_absolute_url() for line in statement.lines.filter(start=HOUR8)]
    pages = [re.sub(r"(?s).*<main|<[^>]+>", " ", trader.get(each).text) for each in urls]
    return " ".join([*pages, pdf_text(trader.get(f"{url}pdf/").content)])


def causes(settlement, participant):
    return {each.kind: each.causes for each in settlement.statements.get(participant=participant).revisions}


def self_schedule(resource, *minutes):
    """Approved requests that start and stop it in turn, so many minutes into the hour."""
    for number, minute in enumerate(minutes):
        limits = {} if number % 2 else {"arr_mw_per_min": 10, "high_limit_mw": 200, "low_limit_mw": 100}
        at = HOUR8 + timedelta(minutes=minute)
        SelfScheduleRequest.objects.create(
            resource=resource,
            ask="stop" if number % 2 else "start",
            status="approved",
            requested_at=at,
            effective_at=at,
            **limits,
        )


@legacy
def test_a_single_price_statement_has_its_own_words_and_no_score(world):
    ours = Duty(world.generator, offers=("12", "0"))
    theirs = Duty(world.rival_unit, capacity_mw=16, offers=("12", "0"), reason=Award.Reason.SELF_SCHEDULED)
    ready(world, ours, theirs, prices=("10", "1"))

    first = settle(world)

    # Of 27 MW, ours owes 9 and theirs 18 less its own 12. The credits come to 250 + 220.
    assert amounts(first, world.ours) == {
        "Millstream time_on_regulation_credit": "150.00",
        "Millstream service_credit": "100.00",
        "Millstream make_whole": "50.00",
        "regulation_charge": "-156.67",
        "make_whole_charge": "-30.00",
    }
    assert sum(each.net for each in first.statements.all()) == 0
    shown = everything_shown(world, first.statements.get(participant=world.ours))
    assert "Time-on-regulation credit" in shown
    assert "max(0, 9 MW − 0 MW) = 9 MW" in shown
    assert not re.search("Envelope|Lost to performance|× score|Capacity credit|service price", shown)

    rescore(Duty(world.rival_unit, seconds=1800))

    assert causes(settle(world), world.ours) == {
        "regulation_charge": (Cause.TELEMETRY,),
        "make_whole_charge": (Cause.NET_PURCHASES,),
    }


@legacy
@pytest.mark.parametrize(
    ("minutes", "decision", "is_made_whole"),
    [
        ((10, 20), Award.Reason.LEAST_COST, False),
        ((-90, 5), Award.Reason.LEAST_COST, False),
        ((-90, 0, 60), Award.Reason.LEAST_COST, True),
        ((-90,), Award.Reason.FORCED_IN, True),
    ],
)
def test_any_part_of_an_hour_self_scheduled_forfeits_make_whole_unless_directed(
    world, minutes, decision, is_made_whole
):
    ready(world, Duty(world.generator, offers=("12", "0")), prices=("10", "1"))
    Award.objects.update(decision=decision)
    self_schedule(world.generator, *minutes)

    assert ("Millstream make_whole" in amounts(settle(world), world.ours)) == is_made_whole


@legacy
def test_a_ruling_without_a_score_pays_all_the_assigned_time(world):
    ready(world, Duty(world.generator, offers=("5", "0"), has_telemetry=False), prices=("10", "1"))
    url, staff = f"/settlements/days/{DAY}/rulings/{world.generator.pk}/", world.browser("staff")

    assert "Score, from" not in staff.get(url).text
    staff.post(url, {"starts": HOUR8.isoformat(), "score": "1", "mileage_mw": 30, "reason": "Link down."})

    assert list(amounts(settle(world), world.ours).values())[:2] == ["200.00", "30.00"]


@pjm
def test_a_pjm_statement_is_preliminary_until_the_signals_mileages_are_in(world):
    ready(world, Duty(world.battery, offers=("0", "0")), prices=("20", "2"))
    Award.objects.update(signal="RegD")

    first = settle(world)

    assert first.awaited == ["signal mileages"]
    assert "the usual one is used" in lines_of(first, world.ours).first().worksheet.remark

    moved = {"RegA": Decimal(4), "RegD": Decimal(30)}
    figures = [
        SignalMileage(start=HOUR8, stage=Stage.FINAL, signal=each, mileage=moved[each]) for each in moved
    ]
    record_figures(COMMAND_LINE, world.market, figures, now=world.now)
    assert standings(world.market, DAY, DAY, now=world.now)[0].changed == [Cause.MILEAGE]

    second = settle(world)

    # 15 MW × 0.9 × $20, and the same × 7.5 × $2.
    assert amounts(second, world.ours) == {
        "Pebble capability_credit": "270.00",
        "Pebble performance_credit": "202.50",
        "regulation_charge": "-157.50",
    }
    assert second.is_final
    assert causes(second, world.ours) == dict.fromkeys(
        ["performance_credit", "regulation_charge"], (Cause.MILEAGE,)
    )
    shown = everything_shown(world, second.statements.get(participant=world.ours))
    assert "30 ÷ max(4, 0.1)" in shown
    assert not re.search("Envelope|ARR|Capacity credit|Service credit|service price", shown)
