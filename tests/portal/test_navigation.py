"""A participant is offered only the markets and pages that apply to it."""

import re
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from core.actor import COMMAND_LINE
from core.models import Market, Resource
from core.services import markets, notices, resources
from portal.stakes import Stake, stakes_of
from settlement.services.loads import record_loads
from tests.reserves import forward_market
from tests.reserves.small_market import add_unit
from tests.world import DAY, HOURS

REGULATOR = [
    "Home",
    "Resources",
    "Statements",
    "Import",
    "Offers",
    "Scores",
    "Audits",
    "Requirements",
    "Prices",
]


@pytest.fixture
def west(world):
    details = {"name": "West", "time_zone": "America/Denver", "has_reserves": True}
    return markets.create_market(COMMAND_LINE, slug="west", now=world.now, **details)


def frame(world, role, **query):
    """The labels of the menu, those folded under More, and the markets to choose from."""
    page = world.browser(role).get("/", query).text
    shown, _, folded = page.split('<div class="menu">')[1].split("</nav>")[0].partition("<details")
    labels = re.compile(r">([^<]+)</a>").findall
    return labels(shown), labels(folded), re.findall(r'<option value="(\w+)"', page)


def test_each_role_gets_a_short_menu_without_account_matters(world):
    operations = ["Selection", "Settlement"]

    assert frame(world, None)[:2] == (["Home", "Requirements", "Prices"], ["Parameters"])
    assert frame(world, "trader")[:2] == (REGULATOR, ["Parameters", "AGC study"])
    assert "Compare rulebooks" in frame(world, "monitor")[1]
    assert frame(world, "administrator")[0] == [*REGULATOR, "Users"]
    assert frame(world, "staff")[0] == [*REGULATOR, *operations, "Markets", "Participants", "Users"]
    assert set(frame(world, "monitor")[0]) == {*REGULATOR, *operations, "ITO review"} - {"Import"}
    assert reverse("tokens") in world.browser("viewer").get("/").text


def test_a_market_is_offered_once_the_participant_has_a_stake_and_is_within_reach_before(world, west):
    _, folded, offered = frame(world, "administrator")
    assert ("Other markets" in folded, offered) == (True, [])
    assert frame(world, "staff")[2] == frame(world, None)[2] == ["test", "west"]
    others = world.browser("administrator").get(reverse("other-markets")).text
    assert f"{reverse('register-resource')}?market=west" in others
    public = ["Requirements", "Prices", "Forward reserves", "Real-time reserves"]
    assert frame(world, "viewer", market="west")[0] == ["Home", "Resources", *public]

    world.add_resource("Mesa", world.ours, market=west, status=Resource.Status.PENDING)

    shown, folded, offered = frame(world, "trader", market="west")
    assert (shown, folded[:2], offered) == (REGULATOR, public[2:], ["test", "west"])
    assert frame(world, "rival")[2] == []


def test_a_participant_starts_in_its_own_market_and_is_told_of_notices_in_its_others(world, west):
    Resource.objects.filter(lead_participant=world.theirs).update(market=west)
    notices.notify(world.market, world.theirs.pk, key="k", subject="S", body="", url="/", now=world.now)

    home = world.browser("rival").get("/").text

    assert ("07:00 MDT" in home, "1 notice in Test market" in home) == (True, True)
    assert "notice in" not in world.browser("trader").get("/", {"market": "west"}).text


def test_a_share_or_load_brings_statements_but_no_offers(world, west):
    mesa = world.add_resource("Mesa", world.theirs, market=west)
    record_loads(COMMAND_LINE, west, {(world.ours.pk, HOURS[0]): Decimal(5)}, now=world.now)
    assert frame(world, "trader", market="west")[0] == ["Home", "Statements", "Requirements", "Prices"]

    shares = {world.ours: Decimal(40), world.theirs: Decimal(60)}
    resources.set_owners(COMMAND_LINE, mesa, shares, since=DAY, now=world.now)

    assert stakes_of(world.ours.pk)[west.pk] == Stake.LOAD | Stake.SHARE
    assert "Resources" in frame(world, "trader", market="west")[0]
    assert "Daily offers for" not in world.browser("trader").get("/", {"market": "west"}).text


def test_a_reserve_unit_brings_regulation_pages_only_once_it_offers_regulation(world, west):
    world.market = west
    unit = add_unit(world, "Mesa", world.ours, price=30, rate=5, low=50, high=400)
    Resource.objects.filter(pk=unit.pk).update(status=Resource.Status.QUALIFIED)
    unit.refresh_from_db()
    reserves = ["Forward reserves", "Real-time reserves"]
    assert frame(world, "trader", market="west")[0] == [*REGULATOR[:4], *reserves]

    world.offer(unit)

    assert frame(world, "trader", market="west")[0] == [*REGULATOR, *reserves]


def test_the_home_page_counts_down_to_the_next_auction_and_assignment(world):
    forward_market.with_auction(world)
    forward_market.open_with_offers(
        world, day=date(2026, 6, 1), closes_at=datetime(2026, 5, 20, 16, tzinfo=UTC)
    )

    home = world.browser("trader").get("/").text

    assert "Close at 12:00 EDT, Wed 20 May 2026" in home
    assert "Reserve assignments for Fri 1 May 2026" in home


def test_a_shadow_market_has_no_deadline_and_no_selection(world):
    Market.objects.update(is_shadow=True)

    assert {"Selection", "Shadow settlement"} & set(frame(world, "staff")[0]) == {"Shadow settlement"}
    assert "Daily offers for" not in world.browser("staff").get("/").text


def test_each_tab_stays_in_its_own_market(page, world, west):
    world.sign_in(page, "staff")
    other = page.context.new_page()
    other.goto("/?market=west")

    for tab, market in ((page, "test"), (other, "west")):
        tab.get_by_role("navigation", name="Main").get_by_role("link", name="Offers").click()
        tab.wait_for_url("**/offers/")
        expect(tab.get_by_label("Market", exact=True)).to_have_value(market)
