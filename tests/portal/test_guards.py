"""API rate limits, caching, the content security policy and the append-only change log."""

from datetime import timedelta

import pytest
from django.db import IntegrityError, connection, transaction
from django.test import Client, RequestFactory
from django.urls import reverse
from playwright.sync_api import expect

from core.models import Change
from portal.security.cache import RedisOrMemoryCache
from portal.security.middleware import see_past_proxies
from portal.security.rate_limits import CallerThrottle
from rules.errors import NotAllowed
from tests.servers import free_port
from tests.world import DAY, HOURS


@pytest.fixture
def low_limits(settings):
    settings.API_REQUESTS_A_MINUTE = {"anonymous": 2, "user": 3, "address": 8}


def statuses(client, times, path="/api/v1/prices/"):
    return [client.get(path).status_code for _ in range(times)]


def test_a_user_shares_one_allowance_among_its_tokens_until_the_next_minute(world, low_limits):
    first, second = world.api("trader"), world.api("trader")
    world.clock.shift(timedelta(seconds=45))
    assert statuses(first, 2) + statuses(second, 1) == [200, 200, 200]

    refused = second.get("/api/v1/prices/")

    assert (refused.status_code, refused["Retry-After"]) == (429, "15")
    assert refused.json()["errors"][0]["code"] == "throttled"
    assert statuses(world.api("rival"), 1) == [200]
    world.clock.shift(timedelta(seconds=15))
    assert statuses(first, 1) == [200]


def test_anonymous_callers_do_not_use_up_a_users_allowance(world, low_limits):
    assert statuses(world.api(None), 3) + statuses(world.api("trader"), 1) == [200, 200, 429, 200]


def test_requests_with_a_wrong_token_are_limited_by_address(world, low_limits):
    wrong = Client(headers={"Authorization": "Token wrong"})

    assert statuses(wrong, 9) == [401] * 8 + [429]
    assert statuses(wrong, 1, "/emarket/") == [429]
    assert statuses(wrong, 1, "/prices/") == [200]


def test_a_whole_deadline_rush_by_one_user_in_one_minute_is_within_the_limit(world):
    request = RequestFactory().post("/api/v1/offers/")
    request.user = world.users["trader"]

    assert all(CallerThrottle().allow_request(request, None) for _ in range(5_000))


@pytest.mark.parametrize(
    ("proxies", "forwarded", "address"),
    [
        (0, "203.0.113.1", "127.0.0.1"),
        (1, "198.51.100.9, 203.0.113.1", "203.0.113.1"),
        (2, "198.51.100.9, 2001:db8::1, 10.0.0.2", "2001:db8::1"),
        (2, "203.0.113.1", "127.0.0.1"),
        (1, "not an address", "127.0.0.1"),
    ],
)
def test_the_client_is_whoever_reached_our_outermost_proxy(settings, rf, proxies, forwarded, address):
    settings.TRUSTED_PROXY_COUNT = proxies
    request = rf.get("/", headers={"X-Forwarded-For": forwarded})

    assert see_past_proxies(lambda request: request.META["REMOTE_ADDR"])(request) == address


def test_counts_go_on_in_memory_while_redis_is_down():
    cache = RedisOrMemoryCache(f"redis://127.0.0.1:{free_port()}/0", {})

    assert (cache.add("count", 1), cache.add("count", 1), cache.incr("count")) == (True, False, 2)


def test_nothing_that_a_user_is_shown_may_be_stored_but_static_files_may(world):
    page, api = world.browser("trader"), world.api("trader")

    for reply in (
        page.get("/"),
        page.get(reverse("jobs"), {"export": "jobs.csv"}),
        api.get("/api/v1/offers/"),
    ):
        assert reply.status_code == 200
        assert {"no-store", "private"} <= set(reply["Cache-Control"].split(", "))
    assert "no-store" not in page.get("/static/css/portal.css")["Cache-Control"]


def test_charts_and_the_api_explorer_work_under_a_policy_that_blocks_inline_script(
    browser, live_server, world
):
    world.open_day()
    world.select(HOURS[:2])
    page = browser.new_page(base_url=live_server.url)
    page.set_default_timeout(60_000)
    page.add_init_script(
        "window.blocked = []; addEventListener('securitypolicyviolation', e => blocked.push(e.blockedURI))"
    )

    page.goto(f"/prices/?date={DAY}")
    page.locator(".chart .main-svg").first.wait_for()
    assert page.evaluate("blocked") == []

    page.goto(reverse("api:docs"))
    page.locator(".opblock-get .opblock-summary-control").first.click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("not_authenticated", timeout=60_000)
    assert page.evaluate("blocked") == []

    page.evaluate("document.body.append(Object.assign(document.createElement('script'), {text: 'ran = 1'}))")
    page.evaluate("new Promise(resolve => setTimeout(resolve, 200))")
    assert page.evaluate("[blocked, window.ran]") == [["inline"], None]
    page.close()


@pytest.mark.parametrize(
    "statement", ["UPDATE core_change SET summary = ''", "DELETE FROM core_change", None]
)
def test_the_database_refuses_to_alter_the_change_log(world, statement):
    its_own_way = {
        "sqlite": "INSERT OR REPLACE INTO core_change SELECT * FROM core_change",
        "postgresql": "SET CONSTRAINTS ALL IMMEDIATE; TRUNCATE core_change",
    }
    before = list(Change.objects.values())

    with (
        pytest.raises(IntegrityError, match="append-only"),
        transaction.atomic(),
        connection.cursor() as cursor,
    ):
        cursor.execute(statement or its_own_way[connection.vendor])

    assert list(Change.objects.values()) == before != []


def test_the_model_and_its_queryset_refuse_to_alter_the_change_log(world):
    line, lines = Change.objects.first(), Change.objects.all()

    for alter in (line.save, line.delete, lines.delete, lambda: lines.update(summary="")):
        with pytest.raises(NotAllowed, match="append-only"):
            alter()
