"""Assigning and delivering. Ours owes 20 MW of TMNSR and 10 of TMOR in Harbour, and theirs 20 of TMOR."""

from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.urls import reverse

from core.models import Notice
from core.services.notices import email_new_notices
from reserves.queries.delivery import forward_day
from reserves.services.units import UnitDetails, save_unit
from reserves.tasks import warn_short_holders
from rules.errors import InvalidInput
from rules.operating_day import HOUR
from tests.reserves.dispatching import set_status
from tests.reserves.forward_market import assign, set_fuel_index, with_auction
from tests.reserves.small_market import add_unit
from tests.world import DAY, HOURS, NOW

MONDAY = date(2026, 5, 4)


@pytest.fixture
def cleared(world):
    set_fuel_index(with_auction(world), 4)
    return world


def delivered(world, participant, start=HOURS[7], day=DAY):
    holdings = forward_day(world.market, day, participant.pk).holdings
    return [each.delivery.delivered_mw for each in holdings if each.start == start]


def test_the_page_shows_obligation_against_expected_and_names_the_limit(cleared):
    trader, url, key = cleared.browser("trader"), reverse("reserve-assignment"), cleared.kestrel.pk

    refused = trader.post(url, {f"{key}-tmnsr_mw": 30, f"{key}-tmor_mw": 11})
    page = trader.post(url, {f"{key}-tmnsr_mw": 28, f"{key}-tmor_mw": 2}, follow=True)

    assert list(refused.context["form"].errors) == [f"{key}-tmor_mw"]
    # It claims 25 MW in ten minutes. The 5 MW that are spare join 2 MW of TMOR, and leave that 3 MW short.
    assert [[cell.text for cell in row] for row in page.context["holdings"].all_cells()] == [
        ["Harbour", "TMNSR", "20", "28", "20", "–", "–"],
        ["Harbour", "TMOR", "10", "2", "7", "5", "3"],
    ]
    assert [row[-1].text for row in page.context["units"].all_cells()] == ["10-minute claim", "MW assigned"]


def test_delivery_follows_the_unit_s_status_and_the_threshold_price_hour_by_hour(cleared):
    assign(cleared, cleared.u2, 0, 35)
    set_status(cleared, "on_line", cleared.u2, start=HOURS[8])
    set_status(cleared, "unavailable", cleared.u2, start=HOURS[9] + timedelta(minutes=30))

    # Off line it claims nothing, and on line it ramps at 1 MW/min.
    assert [delivered(cleared, cleared.theirs, start) for start in HOURS[6:10]] == [[], [0], [30], [0]]
    set_fuel_index(cleared, 5)
    assert delivered(cleared, cleared.theirs, HOURS[8]) == [30]
    set_fuel_index(cleared, "5.001")
    rows = cleared.api("rival").get("/api/v1/forward-delivery/resources/", {"date": DAY}).json()["results"]
    assert (len(rows), rows[1]["delivered_mw"], rows[1]["limited_by"]) == (16, "0.000", "threshold")
    assert rows[1]["threshold_price"] == "50.01"


def test_a_unit_s_own_claims_deliver_nothing_until_staff_give_it_a_status(cleared):
    phantom = add_unit(cleared, "Phantom", cleared.theirs, price=900, rate=9, claimed=(50, 50))
    assign(cleared, phantom, 0, 20)
    set_status(cleared, "off_line", phantom, start=HOURS[8])

    assert [delivered(cleared, cleared.theirs, start) for start in HOURS[7:9]] == [[0], [20]]
    assert "No status from staff" in cleared.browser("rival").get(reverse("reserve-assignment")).text


def test_a_new_claim_counts_from_the_next_day_and_changes_no_day_that_has_begun(cleared):
    assign(cleared, cleared.kestrel, 20, 10, last_date=MONDAY)
    claims = {"claimed_10_mw": Decimal(12), "claimed_30_mw": Decimal(18)}
    details = UnitDetails(cleared.kestrel, cleared.kestrel.reserve_unit.rates, zone=cleared.zone, **claims)

    save_unit(cleared.actor("trader"), details, now=HOURS[3])

    assert delivered(cleared, cleared.ours) == [20, 10]
    assert delivered(cleared, cleared.ours, HOURS[7] + 72 * HOUR, MONDAY) == [12, 6]


def test_a_day_is_copied_to_the_delivery_days_of_a_range_by_api_and_into_the_form_on_the_page(cleared):
    (source,) = assign(cleared, cleared.kestrel, 20, 10)
    days = {"operating_date": "2026-05-22", "last_date": "2026-05-26"}

    copies = cleared.api("trader").post(f"/api/v1/forward-assignments/{source.pk}/copy/", days, "json").json()
    page = cleared.browser("trader").get(reverse("reserve-assignment"), {"date": MONDAY, "copy": source.pk})

    assert [(each["operating_date"], each["units"][0]["tmor_mw"]) for each in copies["results"]] == [
        ("2026-05-22", "10.000"),
        ("2026-05-26", "10.000"),
    ]
    assert page.context["form"][f"{cleared.kestrel.pk}-tmnsr_mw"].value() == "20"
    assert "It is not saved yet" in page.text


def test_assignments_close_the_evening_before(cleared):
    deadline = NOW + 9 * HOUR

    assert assign(cleared, cleared.kestrel, 20, 10, now=deadline - timedelta(seconds=1))[0].version == 1
    with pytest.raises(InvalidInput, match="closed at 18:00 EDT on Thu 30 Apr 2026"):
        assign(cleared, cleared.kestrel, 20, 0, now=deadline)


def test_a_short_holder_is_warned_once_before_the_deadline_and_until_it_is_covered(cleared, mailoutbox):
    Notice.objects.all().delete()
    set_status(cleared, "on_line", cleared.u2, start=HOURS[0])
    assign(cleared, cleared.u2, 0, 20)
    assign(cleared, cleared.kestrel, 20, 4)
    trader, warning = cleared.browser("trader"), "short by 6 MW of TMOR in Harbour"

    for hours, emails in ((1, 0), (2, 1), (3, 1)):
        cleared.clock.move_to(NOW + hours * HOUR, tick=False)
        warn_short_holders()
        email_new_notices(now=cleared.now)
        assert (len(mailoutbox), trader.get("/").text.count(warning)) == (emails, 1)

    assert warning in mailoutbox[0].body
    assert "trader@example.invalid" in mailoutbox[0].to
    assign(cleared, cleared.kestrel, 20, 10, now=cleared.now)
    assert "short of forward reserve" not in trader.get("/").text


def test_a_warning_goes_once_anything_else_covers_the_holder_or_the_day_closes(cleared):
    assign(cleared, cleared.u2, 0, 20)
    standing = Notice.objects.filter(subject__contains="short", dismissed_at=None)

    def warned(hours):
        cleared.clock.move_to(NOW + hours * HOUR, tick=False)
        warn_short_holders()
        return {notice.participant for notice in standing.all()}

    assert warned(2) == {cleared.ours, cleared.theirs}
    set_status(cleared, "on_line", cleared.u2)
    assert (warned(3), warned(9)) == ({cleared.ours}, set())


def test_staff_record_an_activation_and_its_holder_alone_sees_the_hour_fail(cleared):
    assign(cleared, cleared.kestrel, 20, 10)
    staff, url = cleared.browser("staff"), f"{reverse('new-activation')}?date={DAY}"
    form = {"resource": cleared.kestrel.pk, "start": HOURS[17].isoformat(), "called_mw": 20, "produced_mw": 5}

    assert "HE18 has not begun" in staff.post(url, form).text
    cleared.clock.move_to(HOURS[20], tick=False)
    staff.post(url, form)
    staff.post(url, form | {"produced_mw": 14})

    page = cleared.browser("trader").get(reverse("reserve-delivery"))
    assert {number: mw for number, _, mw in page.context["strip"] if mw} == {18: 6}
    assert page.context["start"] == HOURS[17]
    assert "Kestrel" not in cleared.browser("rival").get(reverse("reserve-delivery")).text
    theirs = cleared.api("rival").get("/api/v1/forward-delivery/").json()["results"]
    assert {each["participant"] for each in theirs} == {cleared.theirs.pk}
    assert len({each["id"] for each in theirs}) == 16


def test_staff_are_reminded_of_a_missing_fuel_index_while_the_last_one_stands_in(cleared):
    cleared.clock.move_to(NOW + 96 * HOUR, tick=False)
    staff, reminder = cleared.browser("staff"), "Enter the fuel index for Mon 4 May 2026"
    before = forward_day(cleared.market, MONDAY)

    assert (before.threshold_price, before.has_own_fuel_index, reminder in staff.get("/").text) == (
        40,
        False,
        True,
    )
    staff.post(reverse("new-fuel-index"), {"operating_date": MONDAY, "price_per_mmbtu": "6.25"})
    assert forward_day(cleared.market, MONDAY).threshold_price == Decimal("62.50")
    assert reminder not in staff.get("/").text
