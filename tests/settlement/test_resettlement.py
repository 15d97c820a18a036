from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

import pytest

from core.actor import COMMAND_LINE
from core.models import Market, Participant, Resource, StoredPdf
from core.services import resources
from market.models import Award, SelectionRun
from offers.services.energy import submit_energy_offer
from rules.energy_curve import Step
from rules.errors import Conflict, InvalidInput
from settlement.models import Dispute
from settlement.queries.days import standings
from settlement.services.disputes import answer_dispute, raise_dispute, withdraw_dispute
from settlement.tasks import flag_changed_days
from tests.rules.test_settlement import CURVE
from tests.settlement.books import HOUR8, Duty, lines_of, ready, reprice, rescore, settle
from tests.world import DAY, HOURS, pdf_text, readings


@pytest.fixture
def issued(world):
    """The rules' example, settled: credits of $270, $45 and $217.50, of which ours is charged a third."""
    submit_energy_offer(COMMAND_LINE, world.generator, DAY, CURVE, now=world.now)
    ready(world, Duty(world.generator))
    world.record_lmp([HOUR8], 58)
    world.first = settle(world)
    world.statement = world.first.statements.get(participant=world.ours)
    world.line = lines_of(world.first, world.ours).get(kind="capacity_credit")
    return world


def changed_inputs(world):
    return standings(world.market, DAY, DAY, now=world.now)[0].changed


def sell_half(world):
    halves = {world.ours: Decimal(50), world.theirs: Decimal(50)}
    resources.set_owners(COMMAND_LINE, world.generator, halves, since=DAY, now=world.now)


def deselect(world):
    run = world.market.runs.get(start=HOUR8)
    SelectionRun.objects.filter(pk=run.pk).update(is_current=False)
    run.pk = None
    run.save()


def dearer_energy(world):
    curve = replace(CURVE, steps=(*CURVE.steps[:2], Step(Decimal(200), Decimal(54))))
    submit_energy_offer(COMMAND_LINE, world.generator, DAY, curve, now=world.now)


@pytest.mark.parametrize(
    ("cause", "correct", "after"),
    [
        (
            "score",
            lambda world: rescore(Duty(world.generator, score=1)),
            {
                "capacity_credit": "300",
                "service_credit": "50",
                "make_whole": "225",
                "regulation_charge": "-191.67",
            },
        ),
        (
            "price",
            lambda world: reprice(world.market, HOUR8, "22", "0.5"),
            {"capacity_credit": "297", "make_whole": "190.50"},
        ),
        (
            "price",
            lambda world: world.record_lmp([HOUR8], 62),
            {"make_whole": "292.50", "regulation_charge": "-202.50"},
        ),
        ("load", lambda world: world.record_loads([HOUR8], 1000, 1000), {"regulation_charge": "-266.25"}),
        (
            "ownership",
            sell_half,
            {"capacity_credit": "135", "service_credit": "22.50", "make_whole": "108.75"},
        ),
        (
            "selection",
            deselect,
            {"capacity_credit": None, "service_credit": None, "make_whole": None, "regulation_charge": "0"},
        ),
        ("energy_offer", dearer_energy, {"make_whole": "142.50", "regulation_charge": "-152.50"}),
    ],
)
def test_a_correction_is_noticed_and_each_changed_line_names_it(issued, cause, correct, after):
    assert changed_inputs(issued) == []
    correct(issued)
    assert changed_inputs(issued) == [cause]

    statement = settle(issued).statements.get(participant=issued.ours)

    assert {each.kind: each.amount for each in statement.revisions} == {
        kind: amount and Decimal(amount) for kind, amount in after.items()
    }
    assert {each.causes for each in statement.revisions} == {(cause,)}
    assert sum(each.difference for each in statement.revisions) == statement.net - issued.statement.net
    assert changed_inputs(issued) == []


def test_of_two_corrections_each_line_names_only_those_that_bear_on_it(issued):
    dearer_energy(issued)
    sell_half(issued)

    reply = issued.api("trader").get(
        f"/api/v1/statements/{settle(issued).statements.get(participant=issued.ours).pk}/"
    )

    assert {each["kind"]: each["causes"] for each in reply.json()["changes"]} == {
        "capacity_credit": ["ownership"],
        "service_credit": ["ownership"],
        "make_whole": ["ownership", "energy_offer"],
        "regulation_charge": ["energy_offer"],
    }


def test_telemetry_of_a_resource_that_was_off_regulation_does_not_mark_the_day_as_changed(issued):
    issued.score(issued.battery, readings(HOURS[20], [0, 0], on_regulation=False))

    assert issued.battery.scores.count() == 1
    assert changed_inputs(issued) == []


def test_the_same_data_sent_again_makes_no_new_version(issued):
    rescore(Duty(issued.generator))
    issued.record_lmp([HOURS[0]], 99)
    assert changed_inputs(issued) == ["score", "price"]

    assert settle(issued) == issued.first
    assert changed_inputs(issued) == []


def test_the_schedule_brings_an_older_changed_day_to_the_home_page_until_it_is_settled_again(issued):
    issued.clock.shift(timedelta(days=40))
    staff, warning = issued.browser("staff"), "Fri 1 May 2026 is settled on inputs that have since changed"
    flag_changed_days()
    assert warning not in staff.get("/").text

    rescore(Duty(issued.generator))
    flag_changed_days()
    assert warning in staff.get("/").text

    assert settle(issued) == issued.first
    assert warning not in staff.get("/").text
    flag_changed_days()
    assert not issued.market.settlements.get().was_found_changed


def test_staff_are_shown_the_changed_day_and_the_participant_the_changed_lines(issued):
    rescore(Duty(issued.generator, score=1))
    staff = issued.browser("staff")
    assert "Fri 1 May 2026 is settled on inputs that have since changed" in staff.get("/").text
    assert "What resettling would change" in staff.get(f"/settlements/days/{DAY}/").text

    statement = settle(issued).statements.get(participant=issued.ours)

    notice = issued.ours.notices.get(dismissed_at=None)
    assert (notice.url, notice.body) == (
        statement.get_absolute_url(),
        "The net amount is $383.33. It changed by $28.33, in 4 lines.",
    )
    exported = issued.browser("trader").get(notice.url, {"export": "changes.csv"}).text
    assert "2026-05-01 HE08,30.00,Millstream,Capacity credit,270.00,300.00,Score" in exported


def test_later_edits_change_neither_an_issued_statement_nor_its_files(issued):
    api, url = issued.api("trader"), f"/api/v1/statements/{issued.statement.pk}/"

    def everything():
        body = api.get(url).json()
        workings = [api.get(f"/api/v1/statement-lines/{line['id']}/").json() for line in body["lines"][7:11]]
        return body | {"is_current": None}, workings, api.get(f"{url}csv/").content

    before, pdf = everything(), api.get(f"{url}pdf/").content
    Market.objects.update(name="Renamed", is_simulated=True)
    Participant.objects.filter(pk=issued.ours.pk).update(name="Renamed", code="NEW")
    Resource.objects.filter(pk=issued.generator.pk).update(name="Renamed")
    assert settle(issued) == issued.first
    sell_half(issued)
    dearer_energy(issued)
    Award.objects.update(capacity_price=1)
    assert settle(issued).version == 2

    assert everything() == before
    assert api.get(f"{url}pdf/").content == pdf
    StoredPdf.objects.all().delete()
    assert pdf_text(api.get(f"{url}pdf/").content) == pdf_text(pdf)


def test_a_dispute_is_raised_upheld_and_linked_to_its_resettlement_from_pages(issued):
    trader, staff = issued.browser("trader"), issued.browser("staff")
    url = trader.post(issued.line.get_absolute_url(), {"reason": "Our <b>meter</b> says 100%."}).url
    assert "1 dispute to answer" in staff.get("/").text

    assert (
        "It awaits resettlement"
        in staff.post(url, {"outcome": "upheld", "answer": "Agreed."}, follow=True).text
    )
    assert "was upheld" in trader.get("/").text
    issued.record_loads([HOURS[0]], 5, 5)
    settle(issued)
    assert "1 upheld dispute to resettle" in staff.get("/").text
    rescore(Duty(issued.generator, score=1))
    corrected = settle(issued).statements.get(participant=issued.ours)

    page = trader.get(url).text
    assert f'href="{corrected.get_absolute_url()}">version 3' in page
    assert "Our &lt;b&gt;meter" in page
    assert url in trader.get(corrected.get_absolute_url()).text


@pytest.mark.parametrize("is_upheld", [True, False])
def test_a_dispute_answered_after_the_correction_is_linked_only_if_upheld(issued, is_upheld):
    raised = issued.api("trader").post(
        "/api/v1/disputes/", {"line": issued.line.pk, "reason": "Low"}, format="json"
    )
    rescore(Duty(issued.generator, score=1))
    corrected = settle(issued).statements.get(participant=issued.ours)

    answer = {"is_upheld": is_upheld, "answer": "See version 2."}
    body = (
        issued.api("staff")
        .post(f"/api/v1/disputes/{raised.json()['id']}/answer/", answer, format="json")
        .json()
    )

    assert (body["status"], body["resettlement"]) == (
        ("upheld", corrected.pk) if is_upheld else ("rejected", None)
    )


def test_a_line_has_one_open_dispute_which_is_closed_once_and_only_on_a_current_statement(issued):
    trader, now = issued.actor("trader"), issued.now
    with pytest.raises(InvalidInput, match="Say what is wrong"):
        raise_dispute(trader, issued.line, reason=" ", now=now)
    dispute = raise_dispute(trader, issued.line, reason="Low", now=now)
    with pytest.raises(Conflict, match="already has an open dispute"):
        raise_dispute(trader, issued.line, reason="Still low", now=now)
    stale = Dispute.objects.get()
    withdraw_dispute(trader, dispute, now=now)
    with pytest.raises(Conflict, match="already been answered or withdrawn"):
        answer_dispute(issued.actor("staff"), stale, is_upheld=True, answer="Yes", now=now)
    sell_half(issued)
    settle(issued)
    with pytest.raises(Conflict, match="A later version"):
        raise_dispute(trader, issued.line, reason="Low", now=now)


@pytest.mark.parametrize(
    ("kind", "change", "is_linked"),
    [
        ("capacity_credit", "load", False),
        ("capacity_credit", "other resource", False),
        ("capacity_credit", "mileage", True),
        ("regulation_charge", "load", True),
    ],
)
def test_an_upheld_dispute_is_linked_only_by_a_change_to_its_line_or_its_resource(
    world, kind, change, is_linked
):
    resources.set_owners(COMMAND_LINE, world.battery, {world.ours: Decimal(100)}, since=DAY, now=world.now)
    ready(world, Duty(world.generator), Duty(world.battery))
    world.record_lmp([HOUR8], 58)
    line = lines_of(settle(world), world.ours).exclude(resource=world.battery).get(kind=kind)
    dispute = raise_dispute(world.actor("trader"), line, reason="Wrong", now=world.now)
    answer_dispute(world.actor("staff"), dispute, is_upheld=True, answer="Agreed", now=world.now)
    if change == "load":
        world.record_loads([HOUR8], 5, 5)
    else:
        rescore(Duty(world.generator if change == "mileage" else world.battery, mileage_mw=200))

    later = settle(world).statements.get(participant=world.ours)

    assert HOUR8 in {revision.start for revision in later.revisions}
    assert Dispute.objects.get().resettlement == (later if is_linked else None)


def test_a_corrected_price_resettles_the_day_and_remedies_its_dispute(issued):
    dispute = raise_dispute(issued.actor("trader"), issued.line, reason="The price", now=issued.now)
    answer_dispute(issued.actor("staff"), dispute, is_upheld=True, answer="Agreed", now=issued.now)
    correction = {"start": HOUR8.isoformat(), "capacity_prices": "24", "reason": "A wrong requirement."}

    issued.browser("staff").post(f"/prices/correct/?date={DAY}", correction)

    assert changed_inputs(issued) == ["price"]
    later = settle(issued).statements.get(participant=issued.ours)
    # 20 MW for 45 minutes at $24 and a score of 0.9.
    assert (later.lines.get(kind="capacity_credit").amount, later.is_final) == (324, True)
    assert {revision.causes for revision in later.revisions} == {("price",)}
    assert Dispute.objects.get().resettlement == later


def test_a_statements_changes_are_summed_up_and_folded_unless_they_are_being_paged(issued):
    issued.record_loads([HOUR8], 5, 5)
    url, trader = (
        settle(issued).statements.get(participant=issued.ours).get_absolute_url(),
        issued.browser("trader"),
    )

    page = trader.get(url).text

    # Its share of $532.50 goes from a third to a half.
    assert "1 line changed, by −$88.75 in all. Cause: load.</summary>" in page
    assert '<details class="card">' in page
    assert '<details class="card" open>' in trader.get(url, {"changes-page": 1}).text
    assert trader.get(url, {"export": "changes.csv"}).text.startswith("Hour ending,Change ($),")
