"""What all pages, PDFs and API routes share."""

import csv
import io
from decimal import Decimal
from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Thread

import pytest
from django.core import mail
from django.urls import reverse

from core import formats
from core.actor import COMMAND_LINE
from core.pdf import keep_pdf, render_pdf
from core.services import changes, markets, notices
from tests.world import pdf_text

AWKWARD = '=<b>"Ünit" & Co</b>'


@pytest.mark.parametrize(
    ("shown", "expected"),
    [
        (formats.number(Decimal("-1234.565"), 2), "−1,234.57"),
        (formats.dollars(Decimal("-0.004")), "$0.00"),
        (formats.dollars(Decimal("-5")), "−$5.00"),
        (formats.exact(Decimal("1200.000")), "1,200"),
        (formats.exact(Decimal("1.700833"), 2), "1.700833"),
        (formats.number(None), "–"),
    ],
)
def test_numbers_are_written_for_people(shown, expected):
    assert shown == expected


def test_a_users_text_stays_text_in_a_page_and_in_its_export(world):
    world.add_resource(AWKWARD, world.ours)
    trader = world.browser("trader")

    assert "=&lt;b&gt;&quot;Ünit&quot; &amp; Co&lt;/b&gt;" in trader.get(reverse("resources")).text
    exported = trader.get(reverse("resources"), {"export": "resources.csv"}).content.decode("utf-8-sig")
    assert f"'{AWKWARD}" in [row[0] for row in csv.reader(io.StringIO(exported))]


def test_a_long_table_is_paged_but_exported_whole(world):
    for number in range(60):
        changes.record(COMMAND_LINE, "test", f"Entry {number:02}", now=world.now)
    staff, url = world.browser("staff"), reverse("changes")
    first, second = (staff.get(url, {"search": "Entry", "changes-page": page}).text for page in (1, 2))

    assert (first.count("Entry "), second.count("Entry ")) == (50, 10)
    assert "search=Entry&amp;changes-page=2" in first
    assert staff.get(url, {"search": "Entry", "export": "changes.csv"}).text.count("Entry ") == 60


@pytest.mark.parametrize(
    ("query", "status"),
    [
        ({"date": "soon"}, 400),
        ({"date": "9999-12-31"}, 400),
        ({"export": "x.csv"}, 404),
        ({"prices-page": "²"}, 200),
    ],
)
def test_a_mangled_address_gets_a_plain_answer(world, query, status):
    assert world.browser(None).get(reverse("prices"), query).status_code == status


def test_the_chosen_market_is_remembered_and_sets_the_time_zone(world):
    markets.create_market(COMMAND_LINE, slug="west", name="West", time_zone="America/Denver", now=world.now)
    visitor = world.browser(None)
    assert "09:00 EDT" in visitor.get("/").text

    visitor.get("/", {"market": "west"})
    assert "07:00 MDT" in visitor.get("/").text


def test_a_pdf_fetches_nothing_from_a_host_or_from_disk(settings, tmp_path):
    asked = []

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    (tmp_path / "own.css").write_text("p::after { content: ' and the disk' }")
    (tmp_path / "probe.html").write_text(
        '<link rel="stylesheet" href="{{ css }}"><img src="{{ url }}"><p>Text</p>'
    )
    settings.TEMPLATES = [{**settings.TEMPLATES[0], "DIRS": [tmp_path]}]
    with HTTPServer(("127.0.0.1", 0), Recorder) as server:
        Thread(target=server.serve_forever).start()
        sources = {
            "url": f"http://127.0.0.1:{server.server_port}/a.png",
            "css": (tmp_path / "own.css").as_uri(),
        }
        try:
            text = pdf_text(render_pdf("probe.html", sources))
        finally:
            server.shutdown()

    assert text.startswith("Text")
    assert "disk" not in text
    assert asked == []


def test_an_issued_pdf_is_rendered_once(db):
    assert keep_pdf("a", lambda: b"first") == keep_pdf("a", lambda: b"second") == b"first"


def test_a_notice_is_told_once_and_only_to_its_participant(world):
    for _ in range(2):
        notices.notify(
            world.market, world.ours.pk, key="k", subject="Two\nlines", body="B", url="/u", now=world.now
        )
        notices.email_new_notices(now=world.now)

    [message] = mail.outbox
    assert message.subject == "[Test market] Two lines"
    assert {address.partition("@")[0] for address in message.to} == {"trader", "viewer", "administrator"}


@pytest.mark.parametrize(
    ("role", "method", "path", "body", "status", "code", "field"),
    [
        (None, "get", "resources/", None, 401, "not_authenticated", None),
        ("trader", "get", "resources/999/", None, 404, "not_found", None),
        ("trader", "get", "nothing/", None, 404, "not_found", None),
        ("trader", "get", "scores/?date=soon", None, 400, "invalid", "date"),
        ("trader", "delete", "jobs/", None, 405, "method_not_allowed", None),
        ("trader", "post", "settlements/", {"operating_date": "2026-04-01"}, 403, "not_allowed", None),
        ("staff", "post", "settlements/", {}, 400, "required", "operating_date"),
        (
            "staff",
            "post",
            "settlements/",
            {"operating_date": "2026-06-01"},
            400,
            "day_not_over",
            "operating_date",
        ),
    ],
)
def test_every_api_error_has_one_shape(world, role, method, path, body, status, code, field):
    response = getattr(world.api(role), method)(f"/api/v1/{path}", body)

    [error] = response.json()["errors"]
    assert (response.status_code, error["code"], error["field"]) == (status, code, field)
    assert error.keys() == {"code", "field", "row", "message"}


def test_following_next_walks_a_list_once(world):
    api, url, names = world.api("staff"), "/api/v1/resources/?page_size=2", []
    while url:
        page = api.get(url).json()
        url, names = page["next"], names + [resource["name"] for resource in page["results"]]

    assert names == ["Millstream", "Pebble", "Thunderhead"]
