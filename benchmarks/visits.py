"""Every page and API read in the tests' access tables, and the periodic tasks.

A trader and staff make the reads. A newcomer, whose resources have no history, makes those that name nothing.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import timedelta
from functools import partial

from django.db import transaction
from django.http import HttpResponse
from django.test import Client
from django.urls import reverse

from core.actor import COMMAND_LINE
from core.models import Role
from core.services import accounts
from portal.celery import SCHEDULE, app
from tests.access import Access
from tests.portal.test_access import ENTRIES
from tests.world import DAY, PASSWORD, World

ROLES = ("trader", "staff", "newcomer")
# A PDF's time is all typesetting, and the others read nothing of a market.
LEFT_OUT = ("pdf", "api:schema", "api:docs", "account_", "mfa_")


@dataclass(frozen=True)
class Visit:
    """`go` takes more query parameters, and fails if the request is refused."""

    name: str
    go: Callable[..., HttpResponse | None]


def visits(world: World) -> list[Visit]:
    """Working out an address may add the object that it names, so do this before any copy of a database."""
    return list({visit.name: visit for visit in (*_reads(world), *_tasks())}.values())


def _reads(world: World) -> Iterator[Visit]:
    _add_newcomer(world)
    pages, apis = ({role: client(role) for role in ROLES} for client in (world.browser, world.api))
    entries = [entry for entry in ENTRIES if entry.method == "get"]
    for entry in (entry for entry in entries if not any(part in entry.name for part in LEFT_OUT)):
        args = entry.args(world)
        url, query = reverse(entry.name, args=args), _query(entry, world)
        is_general = "trader" in entry.allowed and not query and not args
        allowed = {*entry.allowed, "newcomer"} if is_general else entry.allowed
        for role in (role for role in ROLES if role in allowed):
            client = (apis if entry.name.startswith("api:") else pages)[role]
            yield Visit(f"{entry.name} as {role}", partial(_get, client, url, query))


def _add_newcomer(world: World) -> None:
    company = accounts.create_participant(COMMAND_LINE, name="New Company", code="NEW", now=world.now)
    for number in range(3):
        world.add_resource(f"New unit {number}", company)
    account = {"username": "newcomer", "password": PASSWORD, "role": Role.TRADER, "participant": company}
    world.users["newcomer"] = accounts.create_user(COMMAND_LINE, **account, now=world.now)


def _query(entry: Access, world: World) -> dict:
    # Copied telemetry keeps its first times, so it cannot be replayed. This week holds the real day alone.
    is_replay = entry.name.endswith("advice")
    return {"last_date": DAY + timedelta(days=6)} if is_replay else entry.data(world) or {}


def _get(client: Client, url: str, query: dict, **more: object) -> HttpResponse:
    response = client.get(url, query | more)
    client.cookies.pop("market", None)  # A visit to another market must not take the next one there.
    if response.status_code >= 400 or response.get("Location", "").startswith(reverse("account_login")):
        raise RuntimeError(f"{url} answered {response.status_code}.")
    return response


def _tasks() -> Iterator[Visit]:
    return (Visit(task, partial(_apply, task)) for task in SCHEDULE)


def _apply(task: str) -> None:
    with transaction.atomic():
        app.tasks[task].apply(throw=True)
        transaction.set_rollback(True)
