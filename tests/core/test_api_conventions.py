"""What every route shares: pages, filters and the reading of a body."""

from base64 import b64encode
from datetime import date
from decimal import Decimal

import pytest

from market.models import EnergyPrice, Stage
from rules.operating_day import EASTERN, hours_of
from tests.world import DAY, HOURS, NOW

PRICES = "/api/v1/energy-prices/"


def pages(api, url, **query):
    found = [api.get(url, query).json()]
    while found[-1]["next"] and len(found) < 10:
        found.append(api.get(found[-1]["next"]).json())
    return found


def refusal(response):
    assert response.status_code == 400
    (error,) = response.json()["errors"]
    return error["code"], error["field"]


def test_a_list_ends_even_when_thousands_of_its_rows_tie(world):
    alike = {"market": world.market, "start": HOURS[0], "stage": Stage.FINAL, "recorded_at": NOW}
    EnergyPrice.objects.bulk_create(
        EnergyPrice(node=str(node), lmp=1, energy_component=1, **alike) for node in range(2100)
    )

    nodes = [row["node"] for page in pages(world.api(None), PRICES, page_size=700) for row in page["results"]]

    assert sorted(map(int, nodes)) == list(range(2100))


def test_a_list_that_is_worked_out_is_paged_like_a_stored_one(world):
    dearest_first = [world.rival_unit, world.generator, world.battery]
    for resource, price in zip(dearest_first, (3, 2, 1), strict=True):
        world.offer(resource, ito_price=Decimal(price))
    api = world.api("monitor")

    found = pages(api, "/api/v1/ito-queries/comparison/", page_size=1, first_date=DAY, last_date=DAY)

    assert [[row["id"] for row in page["results"]] for page in found] == [[each.pk] for each in dearest_first]
    assert found[0]["previous"] is None
    assert api.get(found[2]["previous"]).json() == found[1]


@pytest.mark.parametrize("url", [PRICES, "/api/v1/markets/"])
def test_a_cursor_or_a_page_size_that_cannot_be_read_is_refused_by_name(world, url):
    api = world.api(None)

    for cursor in ("é", b64encode(b"p=nonsense").decode(), b64encode(b"p=%00").decode()):
        assert refusal(api.get(url, {"cursor": cursor})) == ("bad_cursor", "cursor")
    assert refusal(api.get(url, {"page_size": 0})) == ("min_value", "page_size")


def test_a_period_takes_whole_operating_days_and_a_time_needs_its_offset(world):
    for day in (1, 2, 3):
        world.record_lmp(hours_of(date(2025, 11, day), EASTERN), 40)
    api = world.api(None)

    def count(**query):
        return len(api.get(PRICES, query).json()["results"])

    assert count(first_date="2025-11-02") == 25 + 24
    assert count(last_date="2025-11-02") == 24 + 25
    assert count(start_from="2025-11-03T22:00:00-05:00") == 2
    assert refusal(api.get(PRICES, {"start_from": "2025-11-03T22:00:00"})) == ("naive", "start_from")


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (rb'{"node": "\ud800"}', ("parse_error", None)),
        (b'{"hours": [{"lmp": 1e999}]}', ("parse_error", None)),
        (b'{"node": "\xff"}', ("parse_error", None)),
        (b"[]", ("invalid", None)),
        (b'{"a": %s%s}' % (b"[" * 30, b"]" * 30), ("parse_error", None)),
        (b"[" * 100_000, ("parse_error", None)),
        (rb'{"hours": [{"lmp": "\u0000"}]}', ("null_characters_not_allowed", "hours.0.lmp")),
    ],
    ids=["surrogate", "overflow", "not UTF-8", "list", "deep", "bottomless", "NUL"],
)
def test_a_body_that_could_not_be_stored_is_refused(world, body, expected):
    assert refusal(world.api("staff").post(PRICES, body, content_type="application/json")) == expected


def test_a_fraction_is_not_taken_for_an_id(world):
    reply = world.api("staff").post("/api/v1/audit-reports/", {"resource": world.generator.pk + 0.5})

    assert refusal(reply) == ("invalid", "resource")


def test_a_method_that_is_not_served_is_refused_in_the_one_shape(world):
    reply = world.api("staff").options("/api/v1/agc-studies/")

    assert (reply.status_code, reply.json()["errors"][0]["code"]) == (405, "method_not_allowed")
