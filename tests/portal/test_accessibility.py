"""Every page in the access tables has no serious axe violation in either theme, and fits a phone."""

from copy import copy
from dataclasses import replace

import pytest
from django.db import transaction
from django.template.loader import render_to_string
from django.test import Client
from django.urls import reverse

from core.actor import COMMAND_LINE
from core.services import markets
from rules.rulebooks import DEFAULT_RULEBOOK, RULEBOOKS
from settlement.services.settling import settle_day
from tests.portal.auditor import Auditor
from tests.portal.test_access import ACCESS, ENTRIES
from tests.world import DAY

# The most able role on each side is shown the most.
SIDES = (("administrator", "trader", "rival"), ("staff", "monitor"))
# These take long to make, and are not pages.
DOWNLOADS = ("-pdf", "-csv", "-xlsx", "-data")
BY_RULEBOOK = {
    *("home", "parameters", "publish-parameters", "resource-details", "register-resource"),
    *("offers", "offer", "offer-version", "offer-versions", "receipt"),
    *("self-schedules", "send-self-schedule"),
    *("requirements", "schedule", "prices", "selections", "selection", "steering", "unit-reports", "award"),
    *("resource-awards", "scores", "resource-hour", "resource-calendar", "resource-audits", "audits"),
    *("qualifications", "resource-qualification", "statement", "statement-line", "settlement-day"),
}


@pytest.fixture(scope="module")
def auditor(browser):
    auditor = Auditor(browser)
    yield auditor
    auditor.context.close()


def replies(world, entries, clients):
    """Each page that an entry leads to. As in the tables' own test, only reads leave a trace."""
    read = {entry.name for entry in ENTRIES if entry.method == "get"}
    for entry in entries:
        roles = [next((role for role in side if role in entry.allowed), None) for side in SIDES]
        roles = [role for role in roles if role]
        for role in roles if entry.method == "get" else roles[:1]:
            with transaction.atomic():
                url, data = reverse(entry.name, args=entry.args(world)), entry.data(world)
                client = clients[role]
                client.cookies.pop("market", None)
                if entry.name not in read:
                    yield f"get {entry.name} as {role}", client.get(url)
                response = getattr(client, entry.method)(url, data)
                assert response.status_code < 400, f"{entry.method} {url} as {role}"
                yield f"{entry.method} {entry.name} as {role}", response
                transaction.set_rollback(entry.method != "get")


def audit(auditor, world, tables):
    """The faults of each page that shows something new."""
    clients, found = {role: world.browser(role) for side in SIDES for role in side}, {}
    for table in tables:
        entries = [each for each in table if ":" not in each.name and not each.name.endswith(DOWNLOADS)]
        with transaction.atomic():
            # A table notes on the world what it has added, which the rollback takes away again.
            for name, response in replies(copy(world), entries, clients):
                is_page = response.status_code == 200 and response.content.startswith(b"<!doctype html>")
                if is_page and auditor.is_new(response.templates[0].name, response.text):
                    found[name] = auditor.faults(response.text)
            transaction.set_rollback(True)
    return found


def failing(found):
    return [f"{name}: {fault}" for name, faults in found.items() for fault in faults]


def test_every_page_passes(auditor, settled):
    found = audit(auditor, settled, ACCESS.values())
    assert len(found) > 100
    assert not failing(found), "\n".join(failing(found))


@pytest.mark.parametrize(
    "rulebook",
    [pytest.param(name, marks=pytest.mark.rulebook(name)) for name in RULEBOOKS if name != DEFAULT_RULEBOOK],
)
def test_the_pages_that_differ_by_rulebook_pass(auditor, world, rulebook):
    world.run_day()
    settlement = settle_day(world.actor("staff"), world.market, DAY, now=world.now)
    world.statement = settlement.statements.get(participant=world.ours)
    # The tables' own applicant is a flywheel, which not every rulebook takes.
    entries = [
        replace(entry, args=lambda world: [world.generator.pk]) if entry.name == "resource-details" else entry
        for entry in ENTRIES
        if entry.name in BY_RULEBOOK and entry.method == "get"
    ]

    found = audit(auditor, world, [entries])

    assert {entry.name for entry in entries} == BY_RULEBOOK
    assert not failing(found), "\n".join(failing(found))


def test_the_frame_and_the_pages_of_visitors_and_of_errors_pass(auditor, world):
    world.ours.name = "Публичное акционерное общество «Северо-Западная объединённая энергетическая компания»"
    world.ours.save()
    markets.create_market(
        COMMAND_LINE, slug="long", name="A market with a very long name " * 3, now=world.now
    )
    visitor, trader = world.browser(None), world.browser("trader")
    pages = {
        "welcome": visitor.get("/").text,
        "a wrong password": visitor.post(reverse("account_login"), {"login": "a", "password": "b"}).text,
        "a stale reset link": visitor.get(reverse("account_reset_password_from_key", args=[1, "x"])).text,
        "an expired form": Client(enforce_csrf_checks=True).post(reverse("account_login")).text,
        "a refused form": trader.post(reverse("tokens")).text,
        "not found": trader.get("/nothing/").text,
        "a trader's home": trader.get("/").text,
        "staff's home": world.browser("staff").get("/").text,
        "a server error": render_to_string("500.html"),
    }

    found = {name: auditor.faults(html, with_frame=True) for name, html in pages.items()}

    assert not failing(found), "\n".join(failing(found))


def test_the_audit_finds_each_kind_of_fault(auditor):
    faults = auditor.faults(
        '<!doctype html><html lang="en"><title>Bad</title>'
        '<link rel="stylesheet" href="/static/css/portal.css">'
        '<main><input><p style="color: #222; width: 500px">Too dark for the dark theme</p></main>'
    )

    assert [fault.partition(":")[0] for fault in faults] == [
        "it is 513 px wide on a phone",
        "label in light",
        "color-contrast in dark",
    ]
