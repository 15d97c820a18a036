"""Every URL against every role. The entries are in each package's `access.py`."""

from importlib import import_module
from pathlib import Path

import pytest
from django.apps import apps
from django.db import transaction
from django.urls import URLResolver, get_resolver, reverse

from core.audience import Audience
from tests.access import ANYONE, OURS

TESTS = Path(__file__).parents[1]
ACCESS = {
    f"{path.parent.name}.{path.stem}": import_module(f"tests.{path.parent.name}.{path.stem}").ACCESS
    for path in sorted(TESTS.glob("*/*access.py"))
    if not path.name.startswith("test_")
}
ENTRIES = [entry for entries in ACCESS.values() for entry in entries]

# What each side must never be shown: the other's resources and its offer price.
OUR_SECRETS = ("Millstream", "Pebble", "13.57")
THEIR_SECRETS = ("Thunderhead", "24.68")


def routes(patterns, prefix=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from routes(pattern.url_patterns, f"{pattern.namespace}:" if pattern.namespace else prefix)
        else:
            yield f"{prefix}{pattern.name}", set(getattr(pattern.callback, "actions", {})) - {"head"}


def test_every_url_and_every_api_method_has_an_entry():
    listed = {(entry.name, entry.method) for entry in ENTRIES}
    urls = list(routes(get_resolver().url_patterns))

    assert {name for name, _ in urls} == {name for name, _ in listed}
    assert {(name, method) for name, methods in urls for method in methods} <= listed


def test_every_model_says_who_may_read_it():
    ours = [model for model in apps.get_models() if (TESTS / model._meta.app_label).is_dir()]

    assert len(ours) > 20
    assert [model for model in ours if not isinstance(getattr(model, "audience", None), Audience)] == []


@pytest.mark.once
@pytest.mark.parametrize("package", ACCESS)
def test_each_url_admits_its_roles_and_no_others(settled, package):
    pages = {role: settled.browser(role) for role in ANYONE}
    apis = {role: settled.api(role) for role in ANYONE}
    faults = [
        f"{entry.method} {entry.name} as {role}: {fault}"
        for entry in ACCESS[package]
        for role in ANYONE
        if (fault := try_as(settled, entry, role, (apis if entry.name.startswith("api:") else pages)[role]))
    ]

    assert faults == []


def try_as(world, entry, role, client):
    with transaction.atomic():
        url, data = reverse(entry.name, args=entry.args(world)), entry.data(world)
        options = {"format": entry.format} if entry.name.startswith("api:") and entry.method != "get" else {}
        response = getattr(client, entry.method)(url, data, **options)
        transaction.set_rollback(entry.method != "get")
    status, text = response.status_code, response.content.decode("latin-1")
    sent_to_sign_in = status == 302 and response.url.startswith(f"{reverse('account_login')}?next=")
    unknown_id = status == 400 and "does_not_exist" in text
    if role in entry.allowed and (status >= 400 or sent_to_sign_in):
        return f"refused with {status}"
    if role not in entry.allowed and not (status in (401, 403, 404) or sent_to_sign_in or unknown_id):
        return f"answered {status}"
    if role == "rival" and entry.method == "get" and entry.allowed >= OURS and status == 403:
        return "a 403 admits that the object exists"
    secrets = {"rival": OUR_SECRETS, None: OUR_SECRETS + THEIR_SECRETS}.get(
        role, THEIR_SECRETS if role in OURS else ()
    )
    if response.get("Content-Type", "").startswith(("text/", "application/json")):
        return next((f"was shown {secret}" for secret in secrets if secret in text), None)
    return None
