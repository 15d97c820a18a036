"""Every page and API read in the tests' access tables, as a trader and as staff, and the periodic tasks."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import timedelta
from functools import partial

from django.db import transaction
from django.http import HttpResponse
from django.test import Client
from django.urls import reverse

from portal.celery import SCHEDULE, app
from tests.access import Access
from tests.portal.test_access import ENTRIES
from tests.world import DAY, World

ROLES = ("trader", "staff")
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
    pages, apis = ({role: client(role) for role in ROLES} for client in (world.browser, world.api))
    entries = [entry for entry in ENTRIES if entry.method == "get"]
    for entry in (entry for entry in entries if not any(part in entry.name for part in LEFT_OUT)):
        url, query = reverse(entry.name, args=entry.args(world)), _query(entry, world)
        for role in (role for role in ROLES if role in entry.allowed):
            client = (apis if entry.name.startswith("api:") else pages)[role]
            yield Visit(f"{entry.name} as {role}", partial(_get, client, url, query))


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
