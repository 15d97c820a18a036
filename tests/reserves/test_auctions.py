"""An auction from its draft to its awards. `forward_market.py` gives the figures."""

from datetime import date, timedelta

import pytest
from django.urls import reverse

from core.models import Job, Notice
from core.worker import run_queued
from reserves.models import Auction
from reserves.services import auctions
from reserves.services.clearing import clear_auction
from reserves.services.portfolios import submit_portfolio
from reserves.tasks import close_due_auctions
from rules.errors import Conflict
from tests.reserves.forward_market import TMOR, block, draft, open_with_offers, with_auction
from tests.world import DAY, NOW


def errors(response):
    return [(each["code"], each["field"], each["row"]) for each in response.json()["errors"]]


def test_staff_draft_and_open_an_auction_on_the_page_and_a_refusal_lands_in_its_cell(small):
    staff, public = small.browser("staff"), small.browser(None)
    form = {"season_date": "2026-06-01", "heat_rate_btu_per_kwh": 15000, "closes_at": "2026-05-15T12:00"}
    form |= {"0-TMNSR-mw": 60, "0-TMOR-mw": 50, f"{small.zone.pk}-TMOR-mw": 30}

    refused = staff.post(reverse("new-auction"), form)
    page = staff.post(reverse("new-auction"), form | {"0-TMOR-mw": 90}).url

    assert refused.context["form"].errors == {
        "0-TMOR-mw": ["It includes the ten-minute requirement, so give at least 60 MW."]
    }
    auction = Auction.objects.get()
    assert auction.closes_at.isoformat() == "2026-05-15T16:00:00+00:00"
    assert [(each.zone, each.mw) for each in auction.terms] == [(None, 60), (None, 90), (small.zone.pk, 30)]
    assert public.get(page).status_code == 404
    staff.post(reverse("open-auction", args=[auction.pk]))
    assert "$9,000.00/MW-month" in public.get(page).text
    assert "Summer 2026 auction of forward reserve is open" in small.browser("trader").get("/").text


def test_an_auction_clears_as_one_job_when_it_closes(small):
    auction = open_with_offers(small)

    close_due_auctions()
    assert not Job.objects.exists()
    small.clock.move_to(auction.closes_at, tick=False)
    with pytest.raises(Conflict, match="Offers closed at 10:00 EDT"):
        submit_portfolio(small.actor("trader"), auction, small.ours, blocks=[], now=small.now)
    close_due_auctions()
    close_due_auctions()
    run_queued()

    assert list(Job.objects.values_list("queue", "status")) == [("clearing", "succeeded")]
    clear_auction(small.actor("staff"), auction, now=small.now)
    assert [(a.participant, a.product, a.mw, a.price) for a in auction.awards.all()] == [
        (small.ours, "TMNSR", 20, 3200),
        (small.ours, "TMOR", 10, 1600),
        (small.theirs, "TMOR", 20, 640),
    ]
    told = Notice.objects.get(participant=small.ours, dismissed_at=None)
    assert told.body.startswith("You won 30 MW.")


def test_prices_are_public_with_what_set_them_and_offers_and_awards_are_not(small):
    url = with_auction(small).auction.get_absolute_url()

    prices = small.api(None).get("/api/v1/forward-auctions/").json()["results"][0]["prices"]

    assert [each["price"] for each in prices] == ["2240.00", "640.00", "3200.00", "1600.00"]
    assert prices[3]["explanation"] == (
        "The cost of the next MW toward the system thirty-minute and the Harbour thirty-minute requirements."
    )
    for name, rows in (("awards", 1), ("offers", 1)):
        sheet = small.browser("rival").get(url, {"export": f"{name}.csv"}).content.decode()
        assert len(sheet.splitlines()) == 1 + rows
        assert len(small.browser(None).get(url, {"export": f"{name}.csv"}).content.splitlines()) == 1
    assert small.browser("rival").get(url, {"export": "coverage.csv"}).status_code == 404
    assert "Alder" not in small.browser("rival").get(url).text


def test_a_replay_notices_a_result_that_the_inputs_do_not_give(small):
    run, monitor = with_auction(small).auction.run, small.api("monitor")
    url = f"/api/v1/forward-auctions/{small.auction.pk}/run/"

    assert monitor.get(url).json()["replays_alike"] is True
    run.stored_inputs["offers"][str(small.theirs.pk)][0]["price"] = "700"
    run.save()
    assert monitor.get(url).json()["replays_alike"] is False


def test_an_auction_that_clears_in_its_season_binds_nobody_on_a_day_that_cannot_be_traded(small):
    auction, after_day_ahead = open_with_offers(small), NOW + timedelta(minutes=90)
    auctions.close_auction(small.actor("staff"), auction, now=after_day_ahead)

    assert clear_auction(small.actor("staff"), auction, now=after_day_ahead).first_date == date(2026, 5, 4)


def test_an_offer_keeps_its_versions_and_only_the_last_is_cleared(small):
    auction, rival = open_with_offers(small), small.api("rival")

    def send(*blocks, **more):
        return rival.post(
            "/api/v1/forward-offers/", {"auction": auction.pk, "blocks": blocks, **more}, "json"
        )

    usual = {"product": "TMOR", "mw": 40, "price": 900}
    assert errors(send(usual, usual | {"price": "9000.01"}, usual | {"zone": 999})) == [
        ("above_cap", "price", 2),
        ("unknown_zone", "zone", 3),
    ]
    assert [send(usual).json()["version"] for _ in range(2)] == [2, 2]
    assert send(based_on=1).status_code == 409
    assert len(rival.get("/api/v1/forward-offers/?history=true").json()["results"]) == 2
    assert small.api("staff").post(f"/api/v1/forward-auctions/{auction.pk}/close/").status_code == 202
    run_queued()
    assert auction.awards.get(participant=small.theirs).price == 900


def test_the_offer_page_keeps_what_was_typed_and_tells_of_a_colleague_s_edit(small):
    auction, trader = open_with_offers(small), small.browser("trader")
    url = reverse("edit-portfolio", args=[auction.pk])
    form = {"based_on": 1, "1-mw": "", "2-product": "TMOR", "2-mw": 12, "2-price": 9500}

    refused = trader.post(url, form)
    submit_portfolio(small.actor("administrator"), auction, small.ours, blocks=[], now=small.now)
    stale = trader.post(url, form | {"2-price": 950})
    trader.post(url, stale.context["form"].data)

    assert refused.context["form"].errors == {
        "2-price": ["$9,500.00 is above the cap of $9,000.00/MW-month."]
    }
    assert 'value="9500"' in refused.text
    assert "Version 2 was saved while you were editing" in stale.text
    assert auction.offers.get(participant=small.ours, is_current=True).terms == (block(None, TMOR, 12, 950),)


def test_terms_change_until_offers_close_and_participants_are_told(small):
    auction, staff = open_with_offers(small), small.api("staff")
    url = f"/api/v1/forward-auctions/{auction.pk}/"

    assert errors(staff.patch(url, {"requirements": [{"mw": 5}]}, "json"))[0][0] == "required"
    changed = staff.patch(url, {"heat_rate_btu_per_kwh": 12_000}, "json").json()

    assert (changed["heat_rate_btu_per_kwh"], len(changed["requirements"])) == (12_000, 3)
    assert Notice.objects.filter(subject__contains="have changed").count() == 2
    staff.post(f"{url}close/")
    assert staff.patch(url, {"heat_rate_btu_per_kwh": 9000}, "json").status_code == 409
    with pytest.raises(Conflict, match="Winter 2025–26 already has an auction"):
        draft(small, DAY - timedelta(days=60))


def test_a_market_without_reserves_has_no_forward_pages(world):
    trader = world.browser("trader")

    for name in ("auctions", "reserve-trades", "reserve-assignment", "reserve-delivery", "fuel-index"):
        assert trader.get(reverse(name)).status_code == 404
    assert "Test market has no reserve markets" in trader.get(reverse("auctions")).text
    assert "Forward reserves" not in trader.get("/").text
