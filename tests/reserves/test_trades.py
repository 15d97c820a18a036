"""Trades of obligations. Ours holds 10 MW of TMOR in Harbour, and theirs none."""

from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta
from threading import Barrier

import pytest
from django.db import connection
from django.urls import reverse

from reserves.models import Trade
from reserves.queries.auctions import obligations
from reserves.services.trades import cancel_trade, confirm_trade
from reserves.tasks import withdraw_lapsed_proposals
from rules.errors import Conflict, InvalidInput, NotAllowed
from tests.reserves.forward_market import TMOR, propose, with_auction
from tests.world import DAY, NOW

MONDAY, TUESDAY = date(2026, 5, 4), date(2026, 5, 5)


@pytest.fixture
def cleared(world):
    return with_auction(world)


def held_mw(world, day):
    owed = obligations(world.auction, [day])[day]
    return [owed.get((each.pk, world.zone.pk, TMOR), 0) for each in (world.ours, world.theirs)]


def confirm(world, trade, by="rival"):
    return confirm_trade(world.actor(by), trade, now=world.now)


def test_a_trade_moves_an_obligation_on_its_days_once_both_sides_have_confirmed(cleared):
    form = {
        "is_selling": "sell",
        "counterparty": "birch",
        "zone": cleared.zone.pk,
        "product": "TMOR",
        "mw": 4,
    }
    cleared.browser("trader").post(
        reverse("new-reserve-trade"), form | {"first_date": DAY, "last_date": MONDAY}
    )
    trade, rival = Trade.objects.get(), cleared.browser("rival")

    with pytest.raises(NotAllowed):
        confirm(cleared, trade, by="administrator")
    assert held_mw(cleared, DAY) == [10, 0]
    assert "Alder Power has proposed a forward reserve trade" in rival.get("/").text
    rival.post(reverse("confirm-reserve-trade", args=[trade.pk]))

    assert [held_mw(cleared, day) for day in (DAY, MONDAY, TUESDAY)] == [[6, 4], [6, 4], [10, 0]]
    assert "has proposed" not in rival.get("/").text
    with pytest.raises(Conflict, match="confirmed already"):
        cancel_trade(cleared.actor("trader"), trade, now=NOW)


def test_a_seller_must_hold_enough_on_every_day_and_may_sell_on_what_it_bought(cleared):
    confirm(cleared, propose(cleared, 7, first=MONDAY))

    with pytest.raises(Conflict, match="You hold 3 MW of TMOR in Harbour on Mon 4 May 2026"):
        propose(cleared, 4, last=TUESDAY)
    confirm(cleared, propose(cleared, 7, first=MONDAY, by="rival"), by="trader")
    assert held_mw(cleared, MONDAY) == [10, 0]


def test_a_buyer_cannot_measure_what_the_seller_holds(cleared):
    too_much = propose(cleared, 500, by="rival", is_selling=False)
    first, second = propose(cleared, 7), propose(cleared, 7)
    confirm(cleared, first)

    with pytest.raises(Conflict, match=r"Alder Power no longer holds enough\D*$"):
        confirm(cleared, second)
    with pytest.raises(Conflict, match="You hold 3 MW"):
        confirm(cleared, too_much, by="trader")
    assert cancel_trade(cleared.actor("trader"), too_much, now=NOW).status == "declined"
    assert cancel_trade(cleared.actor("trader"), second, now=NOW).status == "withdrawn"


@pytest.mark.django_db(transaction=True)
def test_of_two_trades_confirmed_at_once_only_one_gets_the_same_mw(cleared):
    trades, together = [propose(cleared, 7), propose(cleared, 7)], Barrier(2)

    def race(trade):
        together.wait()
        try:
            return confirm(cleared, trade).status
        except Conflict as refusal:
            return refusal.problems[0].code
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        assert sorted(pool.map(race, trades)) == ["confirmed", "more_than_held"]
    assert held_mw(cleared, DAY) == [3, 7]


def test_trades_close_with_the_day_ahead_market(cleared):
    trade = propose(cleared, 4)
    cleared.clock.move_to(NOW + timedelta(minutes=90), tick=False)
    rival, url = cleared.api("rival"), f"/api/v1/forward-trades/{trade.pk}/"

    assert rival.post(f"{url}confirm/").json()["errors"][0]["code"] == "window_closed"
    assert rival.get(url).json()["status"] == "lapsed"
    withdraw_lapsed_proposals()
    assert "has proposed" not in cleared.browser("rival").get("/").text
    with pytest.raises(InvalidInput, match=r"10:30 EDT on Thu 30 Apr 2026\. The first open day is Mon 4 May"):
        propose(cleared, 4)


def test_a_proposal_that_makes_no_sense_is_refused_with_its_rule(cleared):
    cases = {
        "unknown_participant": {"counterparty": "ALDER"},
        "not_a_delivery_day": {"first": date(2026, 5, 23), "last": date(2026, 5, 25)},
        "beyond_season": {"last": date(2026, 6, 1)},
        "date_order": {"first": TUESDAY, "last": MONDAY},
        "no_auction": {"first": date(2026, 6, 1)},
    }
    for code, changes in cases.items():
        with pytest.raises(InvalidInput) as refusal:
            propose(cleared, 1, **changes)
        assert [each.code for each in refusal.value.problems] == [code]
