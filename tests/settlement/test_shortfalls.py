"""Whatever makes a statement or a comparison less than whole is said, and never passed over."""

from datetime import timedelta
from decimal import Decimal

import numpy as np
import pytest
from django.urls import reverse

from audits.services.scoring import score_new_telemetry
from audits.services.telemetry import record_telemetry
from core.actor import COMMAND_LINE
from core.files import read
from core.services import resources
from market.models import Award
from market.services.importing import import_system_data
from rules.errors import MissingData
from rules.operating_day import HOUR
from settlement.queries.days import standings
from settlement.services.importing import import_payments
from settlement.services.monthly import issue_month
from settlement.services.rulings import rule_on_hours
from settlement.services.shadow import add_own_resource, record_own_offer
from tests.settlement.books import HOUR8, Duty, lines_of, ready, settle
from tests.settlement.test_shadow import PAST, START
from tests.world import DAY, HOURS, NOW, pdf_text, readings, terms

ONE_DAY = timedelta(days=1)
OFFER = terms(60, 10, -10, 0, 0, 0)
TICKS = np.arange(1800)


@pytest.fixture
def own(world):
    """A 10 MW battery in a shadow market, offered from PAST, with capacity at $36: 10 cents a second."""
    world.cell = add_own_resource(
        COMMAND_LINE, world.market, company="Own", name="Cell", type="atrr", terms=OFFER, since=PAST, now=NOW
    )
    world.market = world.cell.market
    rows = "".join(f"{PAST + days * ONE_DAY},{hour},36,0\n" for days in range(-1, 5) for hour in (1, 2))
    prices = read(f"date,hour_ending,capacity_price,service_price\n{rows}".encode())
    import_system_data(COMMAND_LINE, world.market, prices, now=NOW)
    return world


def an_hour(days):
    return readings(START + days * ONE_DAY, np.zeros(900))


def gaps_of(statement):
    return [(gap.start, gap.seconds) for each in statement.subtotals for gap in each.gaps]


def test_one_reading_a_minute_is_said_to_have_reduced_the_line_the_day_and_the_month(own):
    own.score(own.cell, readings(START, np.zeros(1800))[::15])
    statement, staff = settle(own, PAST).statements.get(), own.browser("staff")
    (month,) = issue_month(COMMAND_LINE, own.market, PAST, now=NOW)

    # Each reading is taken by four ticks, which leaves 44 s of its minute. The record ends in the last one.
    assert gaps_of(statement) == [(START, 60 * 44), (START + HOUR, 59 * 44)]
    line = statement.lines.get(start=START, kind="capacity_credit")
    assert line.amount == 96
    assert "2,640 s (73.3% of the hour) had no reading" in staff.get(line.get_absolute_url()).text
    said = "Gaps in telemetry reduced the amounts of Cell in 2 hours"
    assert f"{said} (HE01, HE02). In all, 5,236 s" in staff.get(statement.get_absolute_url()).text
    assert f"{said}. In all, 5,236 s" in staff.get(month.get_absolute_url()).text
    assert said in pdf_text(staff.get(f"{statement.get_absolute_url()}pdf/").content)
    (subtotal,) = own.api("staff").get(f"/api/v1/statements/{statement.pk}/").json()["subtotals"]
    assert [gap["seconds"] for gap in subtotal["telemetry_gaps"]] == [2640, 2596]


@pytest.mark.parametrize(
    ("kept", "on_regulation", "gaps"),
    [
        pytest.param((TICKS >= 880) & (TICKS < 910), True, [], id="starts and ends in mid-hour"),
        pytest.param((TICKS < 300) | (TICKS >= 400), TICKS >= 500, [], id="a gap while off regulation"),
        # The last reading before a gap stands for three more ticks.
        pytest.param((TICKS < 300) | (TICKS >= 400), True, [388], id="a gap"),
        pytest.param((TICKS < 800) | (TICKS >= 950), True, [388, 200], id="a gap across the hour"),
    ],
)
def test_only_a_gap_beside_time_on_regulation_counts_in_a_shadow_market(own, kept, on_regulation, gaps):
    own.score(own.cell, readings(START, np.zeros(1800), on_regulation=on_regulation)[kept])

    assert [seconds for _, seconds in gaps_of(settle(own, PAST).statements.get())] == gaps


def test_telemetry_below_the_minimum_coverage_stops_a_shadow_day_until_it_is_ruled_on(own):
    own.score(own.cell, an_hour(0)[::75])

    with pytest.raises(MissingData, match="HE01 lacks telemetry for Cell, whose readings are too far apart"):
        settle(own, PAST)
    rule_on_hours(own.actor("staff"), own.cell, [START], score=Decimal(1), reason="Our log", now=NOW)
    assert settle(own, PAST).statements.get().net == 360


@pytest.mark.parametrize(("spans", "seconds"), [([[0, 3600]], 388), ([[0, 1400]], 188), ([[1600, 3600]], 0)])
def test_both_owners_are_told_of_a_gap_in_the_assigned_time(world, spans, seconds):
    halves = {world.ours: Decimal(50), world.theirs: Decimal(50)}
    resources.set_owners(COMMAND_LINE, world.generator, halves, since=DAY, now=world.now)
    world.open_day(DAY)
    ready(world, Duty(world.generator, has_telemetry=False))
    world.record_lmp(HOURS, 58)
    Award.objects.update(spans=spans)
    world.score(
        world.generator, readings(HOUR8, np.full(900, 175))[(TICKS[:900] < 300) | (TICKS[:900] >= 400)]
    )

    settlement = settle(world)

    for owner, account in ((world.ours, "trader"), (world.theirs, "rival")):
        assert gaps_of(settlement.statements.get(participant=owner)) == (
            [(HOUR8, seconds)] if seconds else []
        )
        line = lines_of(settlement, owner).get(kind="capacity_credit")
        page = world.browser(account).get(line.get_absolute_url()).text
        assert (f"amounts: {seconds} s" in page) == bool(seconds)


def test_a_day_with_no_offer_is_lacking_and_blocks_its_month_until_it_has_one(own):
    own.score(own.cell, an_hour(0))
    with pytest.raises(MissingData, match="The telemetry is saved"):
        own.score(own.cell, an_hour(-1))
    settle(own, PAST)

    guide = own.browser("staff").get("/settlements/shadow/", {"market": own.market.slug}).text
    assert "Fri 3 Feb 2023</a> lacks an offer to score Cell by" in guide
    assert "Up to date" not in guide
    with pytest.raises(MissingData, match="2023-02-03 lacks an offer to score Cell by"):
        issue_month(COMMAND_LINE, own.market, PAST, now=NOW)
    with pytest.raises(MissingData, match="HE01 lacks an offer to score Cell by"):
        settle(own, PAST - ONE_DAY)

    record_own_offer(COMMAND_LINE, own.cell, OFFER, since=PAST - ONE_DAY, now=NOW)
    score_new_telemetry(COMMAND_LINE, own.market, now=NOW)
    settle(own, PAST - ONE_DAY)
    assert [each.net for each in issue_month(COMMAND_LINE, own.market, PAST, now=NOW)] == [720]


def test_a_settled_day_with_unscored_telemetry_is_lacking_too(own):
    own.score(own.cell, an_hour(0))
    settle(own, PAST)
    record_telemetry(own.actor("staff"), own.cell, readings(START + HOUR, np.zeros(900)), now=NOW)

    assert [each.status for each in standings(own.market, PAST, PAST, now=NOW)] == ["lacking"]
    with pytest.raises(MissingData, match="lacks a score for Cell's newest telemetry"):
        issue_month(COMMAND_LINE, own.market, PAST, now=NOW)


def test_an_issued_month_is_reissued_as_preliminary_while_a_new_day_is_open(own):
    own.score(own.cell, an_hour(0))
    settle(own, PAST)
    issue_month(COMMAND_LINE, own.market, PAST, now=NOW)
    for days in (1, 2):
        own.score(own.cell, an_hour(days))

    for days in (1, 2):
        settle(own, PAST + days * ONE_DAY)

    months = own.market.monthly_statements.order_by("version")
    assert [(each.net, each.is_final) for each in months] == [(360, True), (720, False), (1080, True)]


def test_an_unpaid_day_between_payments_is_listed_and_those_outside_them_are_counted(own):
    days = [PAST + number * ONE_DAY for number in range(5)]
    for number, day in enumerate(days):
        own.score(own.cell, an_hour(number))
        settle(own, day)
    paid = f"date,hour_ending,resource,total\n{days[1]},1,Cell,360\n{days[3]},1,Cell,360\n"
    import_payments(COMMAND_LINE, own.market, read(paid.encode()), now=NOW)

    def listed(route, first, last, *fields):
        period = {"market": own.market.slug, "first_date": first, "last_date": last}
        rows = own.api("staff").get(f"/api/v1/payment-differences/{route}", period).json()["results"]
        return [tuple(row[name] for name in fields) for row in rows]

    unpaid = (None, "-360.00")
    assert listed("", days[0], days[4], "paid", "difference") == [unpaid, *[("360.00", "0.00")] * 2]
    assert listed("", days[2], days[2], "paid", "difference") == [unpaid]
    assert listed("left-out/", days[0], days[4], "operating_date") == [(str(days[0]),), (str(days[4]),)]
    page = own.browser("staff").get(reverse("differences"), {"market": own.market.slug}).text
    assert "No payment listed" in page
    assert "Left out: 2 settled days" in page


def test_the_samples_give_the_perfect_output_behind_the_regulating_level(own):
    own.score(own.cell, readings(START, np.repeat([0, 10], 450)))
    score = own.cell.scores.get(start=START, is_current=True)

    perfect_mw = own.api("staff").get(f"/api/v1/scores/{score.pk}/samples/").json()["perfect_mw"]

    # At 60 MW/min it climbs 4 MW a tick.
    assert sorted(set(perfect_mw)) == [0, 4, 8, 10]
    assert np.mean(perfect_mw) == pytest.approx(float(score.mean_perfect_mw), abs=0.0005)
