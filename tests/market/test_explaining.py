from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

import pytest
from django.urls import reverse

from core.worker import run_queued
from market.models import BreakEven, WhatIf
from market.services.explaining import break_even, try_offer
from market.services.steering import change_settings
from rules.errors import Conflict, InvalidInput, NotAllowed, TooOften
from tests.market.example import FLEET, START, TABLE, cleared, least, without
from tests.world import DAY


@pytest.fixture
def ended(example):
    example.select()
    example.at(60)
    return example


def try_as(example, who, name, **changes):
    terms = replace(FLEET[name][0], **{key: Decimal(value) for key, value in changes.items()})
    return try_offer(example.world.actor(who), example.awards[name], terms, now=example.world.now)


def test_break_even_prices_agree_with_trying_every_set(ended):
    found = {
        name: break_even(ended.staff, award, now=ended.world.now) for name, award in ended.awards.items()
    }

    for name in "ABE":
        advantage = least(without(name))[0] - least(TABLE, forced=name)[0]
        exact = FLEET[name][0].total_capacity_price + advantage / TABLE[name][0]
        assert found[name].capacity_price == exact.quantize(Decimal("0.01"), "ROUND_CEILING")
    assert found["A"].capacity_price == Decimal("52.70")
    assert least(TABLE, forced="F")[0] - 15 * 30 > least(TABLE)[0]
    assert (found["F"].verdict, found["F"].capacity_price) == ("no_price", None)
    assert (found["D"].verdict, found["D"].capacity_price) == ("any_price", 100)
    assert (found["Pebble"].verdict, found["Pebble"].capacity_price) == ("not_competing", None)


def test_a_loser_wins_a_cent_below_its_break_even_price_and_not_a_cent_above(ended):
    price = break_even(ended.staff, ended.awards["B"], now=ended.world.now).capacity_price
    cent = Decimal("0.01")

    assert try_as(ended, "trader", "B", capacity_price=price - cent, ito_price=0).is_selected
    assert not try_as(ended, "trader", "B", capacity_price=price + cent, ito_price=0).is_selected


def test_nothing_worked_from_rivals_offers_is_given_before_the_hour_ends(example):
    example.select()
    example.at(59, 59)
    award = example.awards["A"]

    reply = example.world.api("trader").get(reverse("api:award-break-even", args=[award.pk]))
    assert (reply.status_code, reply.json()["errors"][0]["code"]) == (409, "hour_not_over")
    with pytest.raises(Conflict, match="once the hour has ended"):
        try_as(example, "trader", "A", capacity_price=1)
    assert b"52.70" not in example.world.browser("trader").get(award.get_absolute_url()).content
    assert not BreakEven.objects.exists()


def test_a_day_of_break_even_prices_is_worked_out_by_a_job_and_hidden_again_when_switched_off(ended):
    client, day_page = ended.world.browser("viewer"), reverse("resource-awards", args=[ended["A"].pk])
    assert b"52.70" not in client.get(day_page).content

    client.post(reverse("break-evens", args=[ended["A"].pk], query={"date": DAY}))
    run_queued()
    assert b"Below $52.70" in client.get(day_page).content

    change_settings(ended.staff, ended.market, shows_break_even=False, now=ended.world.now)
    for url in (day_page, f"{day_page}?export=awards.csv", ended.awards["A"].get_absolute_url()):
        assert b"52.70" not in client.get(url).content
    assert (
        ended.world.api("viewer")
        .get(reverse("api:award-break-even", args=[ended.awards["A"].pk]))
        .status_code
        == 409
    )


def test_a_what_if_gives_its_own_award_and_revenue_and_nothing_of_the_market(ended):
    reply = ended.world.api("trader").post(
        reverse("api:what-if-list"), {"award": ended.awards["B"].pk, "capacity_price": "1", "ito_price": "0"}
    )

    cost = 75 * 1 + Decimal("37.5") + 600
    _, capacity_price, service_price = cleared(TABLE | {"B": (75, 375, cost, Decimal("0.1"))})
    answer = reply.json()
    assert (answer["is_selected"], Decimal(answer["adjusted_capacity_mw"]), Decimal(answer["cost"])) == (
        True,
        75,
        cost,
    )
    assert Decimal(answer["revenue"]) == 75 * capacity_price + 375 * service_price
    assert (answer["capacity_price"], answer["service_price"]) == ("1.00", "0.10")
    assert (ended.market.runs.count(), ended.price.capacity_price) == (1, 125)


def test_a_what_if_works_the_opportunity_cost_out_again_from_the_stored_curve(ended):
    ended.world.record_lmp([START], 900)

    tried = try_as(ended, "trader", "A", arr_mw_per_min=6)

    assert (tried.adjusted_capacity_mw, tried.cost) == (30, 30 * 12 + 180 * Decimal("0.2") + 30 * (40 - 36))


def test_the_limit_is_shared_by_a_participants_users_and_resources_and_rolls_over_24_hours(ended):
    change_settings(ended.staff, ended.market, what_ifs_a_day=2, now=ended.world.now)
    first = try_as(ended, "trader", "A", capacity_price=1)
    try_as(ended, "administrator", "B", capacity_price=2)

    assert try_as(ended, "trader", "A", capacity_price=1) == first
    assert try_as(ended, "rival", "E", capacity_price=1).is_selected
    ended.world.clock.move_to(first.tried_at + timedelta(hours=24, seconds=-1), tick=False)
    with pytest.raises(TooOften, match="used all 2"):
        try_as(ended, "trader", "C", capacity_price=3)
    ended.world.clock.move_to(first.tried_at + timedelta(hours=24), tick=False)
    assert try_as(ended, "trader", "C", capacity_price=3).is_selected


def test_a_what_if_is_refused_to_strangers_for_bad_offers_and_when_switched_off(ended):
    with pytest.raises(NotAllowed):
        try_as(ended, "rival", "A", capacity_price=1)
    with pytest.raises(NotAllowed):
        break_even(ended.world.actor("rival"), ended.awards["A"], now=ended.world.now)
    with pytest.raises(InvalidInput):
        try_as(ended, "trader", "A", capacity_price=101)
    ended.world.api("staff").patch(
        reverse("api:selection-settings-detail", args=["test"]), {"allows_what_if": False}
    )
    with pytest.raises(Conflict, match="switched what-ifs off"):
        try_as(ended, "trader", "A", capacity_price=1)
    assert not WhatIf.objects.exists()


def test_a_participant_never_sees_savings_or_steering(example):
    example.steer("cost_adder", "A", amount=Decimal("17.43"), note="Gas is tight")
    example.select()
    example.at(30)
    pages = [example.awards["A"].get_absolute_url(), reverse("resource-awards", args=[example["A"].pk])]

    text = "".join(example.world.browser("trader").get(url).text for url in pages)
    text += example.world.api("trader").get(reverse("api:award-list")).text
    console = example.world.browser("staff").get(example.market.runs.get().get_absolute_url()).text

    assert [secret for secret in ("17.43", "1,000.07", "1000.07", "447.43", "Gas is") if secret in text] == []
    assert "17.43" in console
    assert "1,000.07" in console
