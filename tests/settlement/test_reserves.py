"""Reserves on statements. `tests/reserves/forward_market.py` has the awards. May has 320 delivery hours."""

import html
import re
from collections import Counter
from decimal import Decimal
from fractions import Fraction

import pytest

from core.actor import COMMAND_LINE
from reserves.models import Workings
from reserves.services.delivery_facts import record_activation
from reserves.services.zones import set_zone_share
from rules.errors import MissingData
from rules.operating_day import HOUR
from rules.reserves.products import Product
from rules.settlement import Cause, Reserve
from settlement.models import Line
from settlement.queries.days import standings
from settlement.services.disputes import answer_dispute, raise_dispute
from settlement.services.reserves import record_reserves
from settlement.services.rulings import rule_on_hours
from tests.reserves.dispatching import dispatch, enter_load, set_status
from tests.reserves.forward_market import assign, set_fuel_index, with_auction
from tests.reserves.small_market import with_reserves
from tests.rules.shown_values import in_cents
from tests.settlement.books import Duty, amounts, lines_of, ready, settle
from tests.world import DAY, HOURS, pdf_text

CALM, SHORT, LAST = HOURS[10], HOURS[22], HOURS[23]


def run_dispatch(world, first, short_at):
    """From `first` to the end of the day. The load is light, but for one hour of shortage."""
    set_status(world, "on_line", world.u1, world.u2)
    set_status(world, "off_line", world.kestrel)
    length = LAST + HOUR - first
    enter_load(world, 20, first, length)
    enter_load(world, 190, short_at)
    dispatch(world, first, length)
    world.clock.move_to(LAST + 10 * HOUR, tick=False)


def share_zone(world, participant, percent):
    terms = {"effective_date": DAY, "share_percent": Decimal(percent), "now": world.now}
    set_zone_share(COMMAND_LINE, world.zone, participant, **terms)


def delivery_day(world):
    """Ours covers its obligations with Kestrel, and theirs assigns nothing. No regulation is selected."""
    with_auction(world)
    set_fuel_index(world, 4)
    assign(world, world.kestrel, 20, 10)
    run_dispatch(world, HOURS[7], SHORT)
    world.record_loads(HOURS)
    return world


def means(world, start):
    """The hour's prices and Kestrel's designations, straight from its twelve dispatches."""
    runs = Workings.objects.filter(dispatch__start__gte=start, dispatch__start__lt=start + HOUR)
    outcomes = [run.outcome for run in runs]
    return [
        {product: sum(Fraction(str(read(each, product))) for each in outcomes) / 12 for product in Product}
        for read in (
            lambda outcome, product: outcome.reserve_prices["Harbour"][product],
            lambda outcome, product: outcome.designated_mw[product].get("Kestrel", 0),
        )
    ]


def test_a_delivery_day_is_settled_traced_disputed_and_resettled(world):
    delivery_day(world)
    with pytest.raises(MissingData, match="HE08 lacks anyone's share of the load in Harbour"):
        settle(world)
    share_zone(world, world.theirs, 10)

    first = settle(world)

    # Harbour's rates are $10 and $5. The rest of the system's TMOR rate is $2, and so its penalty $3.
    system_tmnsr = world.auction.prices.get(zone=None, product="TMNSR").price / 320
    premium = 20 * (10 - system_tmnsr) + 10 * (5 - 2)
    system_part = 250 - 60 - premium
    assert amounts(first, world.ours, CALM) == {
        "TMNSR in Harbour forward_credit": "200.00",
        "TMOR in Harbour forward_credit": "50.00",
        "forward_charge": str(in_cents(Fraction(-system_part) / 3).quantize(Decimal("0.01"))),
    }
    theirs = amounts(first, world.theirs, CALM)
    assert theirs["TMOR in the rest of the system failure_to_reserve"] == "-60.00"
    assert Decimal(theirs["Load in Harbour zonal_premium"]) == -premium

    prices, designated = means(world, SHORT)
    assert prices[Product.TMOR] > 5
    beyond_forward = {
        Product.TMNSR: designated[Product.TMNSR] - 20,
        Product.TMOR: designated[Product.TMOR] - 10,
    }
    assert min(beyond_forward.values()) > 0
    kestrel = lines_of(first, world.ours, SHORT).get(resource=world.kestrel)
    assert kestrel.amount == sum(in_cents(mw * prices[product]) for product, mw in beyond_forward.items())
    penalty = lines_of(first, world.theirs, SHORT).get(kind="failure_to_reserve")
    assert penalty.amount == -in_cents(20 * (prices[Product.TMOR] - 2))
    assert lines_of(first, world.theirs, SHORT).get(kind="contingency_charge").amount < 0

    totals = Counter()
    for line in Line.objects.select_related("statement__settlement"):
        totals[line.start, line.line_kind.pool] += line.amount
    assert len(totals) > 16
    assert not any(totals.values())

    statement, trader = first.statements.get(participant=world.ours), world.browser("trader")
    page = trader.get(statement.get_absolute_url()).text
    assert "Forward reserve, hour by hour" in page
    assert "Real-time reserve, by resource" in page
    assert "Forward reserve, by obligation" in page
    exported = trader.get(
        statement.get_absolute_url(),
        {"export": "forward-reserve-amounts.csv", "resource": 0, "name": "TMOR in Harbour"},
    )
    assert (exported.text.count("TMOR in Harbour"), exported.text.count("TMNSR")) == (16, 0)
    printed = pdf_text(trader.get(f"{statement.get_absolute_url()}pdf/").content)
    assert "Forward reserve, every amount" in printed
    assert "U2" not in printed
    assert "envelopes" not in printed
    assert re.search(r"of \$[\d,.]+ for forward reserve and −\$[\d,.]+ for real-time reserve", printed)

    credit = lines_of(first, world.ours, CALM).get(amount=200)
    assert "min(20 MW, 20 MW) × $3,200.00 ÷ 320" in html.unescape(trader.get(credit.get_absolute_url()).text)
    assert world.browser("rival").get(credit.get_absolute_url()).status_code == 404
    links = {}
    for line in (credit, kestrel):
        working = world.api("trader").get(f"/api/v1/statement-lines/{line.pk}/").json()["working"]
        links |= {each["name"]: trader.get(each["url"]).status_code for each in working["sources"]}
    shown = world.api("trader").get(f"/api/v1/statement-lines/{credit.pk}/").json()
    assert (shown["section"], shown["description"]) == ("Forward reserve", "Forward credit")
    assert links == dict.fromkeys(
        ["Auction", "Assignment", "Delivery", "Designations", "Dispatch prices"], 200
    )

    dispute = raise_dispute(world.actor("trader"), credit, reason="It was called.", now=world.now)
    answer_dispute(world.actor("staff"), dispute, is_upheld=True, answer="So it was.", now=world.now)
    call = {"called_mw": Decimal(8), "produced_mw": Decimal(5), "now": world.now}
    record_activation(COMMAND_LINE, resource=world.kestrel, start=CALM, **call)
    assert standings(world.market, DAY, DAY, now=world.now)[0].changed == [Cause.DELIVERY]

    second = settle(world).statements.get(participant=world.ours)

    # 3 MW × ($10 + 2.25 × $10), as the LMP is $20.
    changes = {each.kind: (each.amount, each.causes) for each in second.revisions}
    assert changes.pop("failure_to_activate") == (Decimal("-97.50"), (Cause.DELIVERY,))
    assert [causes for _, causes in changes.values()] == [(Cause.DELIVERY,)]
    dispute.refresh_from_db()
    assert dispute.resettlement == second
    period = {"first_date": DAY, "last_date": DAY}
    revenue = world.api("trader").get("/api/v1/revenue/", period).json()["total"]["amounts"]
    assert revenue["forward_credit"] == "4000.00"
    assert "Forward credit ($)" in trader.get("/statements/revenue/", period).text


def test_an_hour_without_its_dispatch_or_its_load_blocks_the_day(world):
    run_dispatch(with_reserves(world), SHORT, SHORT)
    world.market.dispatches.filter(start=LAST).update(is_current=False)
    world.record_loads([LAST])

    with pytest.raises(MissingData) as refusal:
        settle(world)

    assert [each.message for each in refusal.value.problems] == [
        "2026-05-01 HE23 lacks load obligations.",
        "2026-05-01 HE24 lacks a dispatch for each of its intervals.",
    ]


@pytest.mark.rulebook("isone-2019")
def test_the_regulation_up_charge_comes_from_the_designations_unless_staff_entered_one(world):
    run_dispatch(with_reserves(world), LAST, LAST)
    world.record_lmp([LAST], 9000)
    ready(world, Duty(world.kestrel, LAST, capacity_mw=60, has_telemetry=False))
    rule_on_hours(COMMAND_LINE, world.kestrel, [LAST], reason="Lost.", score=Decimal(1), now=world.now)

    ours = amounts(settle(world), world.ours, LAST)

    # All its 40 MW lie within its regulation capacity, and the LMP is the higher price.
    credit = Decimal(ours["Kestrel real_time_reserve_credit"])
    assert credit > 0
    assert abs(Decimal(ours["Kestrel reserve_charge"]) + credit) <= Decimal("0.01")

    record_reserves(
        COMMAND_LINE, world.market, {(world.kestrel, LAST): Reserve(Decimal(0), Decimal(0))}, now=world.now
    )

    assert "Kestrel reserve_charge" not in amounts(settle(world), world.ours, LAST)


def test_a_day_of_reserves_on_which_nobody_regulated_has_no_regulation_lines(world):
    run_dispatch(with_reserves(world), LAST, LAST)
    ready(world)

    lines = Line.objects.filter(statement__settlement=settle(world))

    assert {line.line_kind.section for line in lines} == {"Real-time reserve"}
