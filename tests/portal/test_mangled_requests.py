"""Take each valid request of the access tables, spoil one part of it, and expect no server error.

A run tries a seeded sample. With `FUZZ_DEPTH=1000` it tries them all.
"""

import os
import re
from datetime import UTC, date, datetime
from html import unescape
from json import dumps
from random import Random
from urllib.parse import parse_qsl, urlencode

import pytest
from django.db import connection
from django.urls import NoReverseMatch, reverse

from rules.operating_day import DAY
from tests.portal.fuzzing import DEPTH, contract, crash_in, entries, mismatch_in, role_for, undone

EDGE_DAYS = [date(2000, 1, 1), date(2099, 12, 31)]
EDGE_HOURS = [datetime(2000, 1, 1, tzinfo=UTC), datetime(2099, 12, 31, 23, tzinfo=UTC)]
LIMITS = {
    date: [*EDGE_DAYS, date.max],
    datetime: [*EDGE_HOURS, EDGE_HOURS[0] - DAY, EDGE_HOURS[1] + DAY, datetime(9999, 12, 31, 23, tzinfo=UTC)],
    int: [0, 10**18 - 1, 10**30],
}
DAYS = [*map(str, EDGE_DAYS), "0001-01-01", "9999-12-31"]
TIMES = [
    *(hour.isoformat() for hour in EDGE_HOURS),
    *("0001-01-01T00:00:00+14:00", "9999-12-31T23:00:00-12:00", "2026-11-01T01:00"),
]
NUMBERS = ["0", "-1", "99999999999", "9" * 30, "1e999999", "1e-30", "NaN", "²"]
TEXTS = ["", "a\0b", "é😀'\"<\r\n", "x" * 5000]
NOT_TEXTS = [None, True, [], [[]], {"a\0": "\0"}, 2**70, 1e308, "\ud800"]
SAMPLE = 2 * DEPTH


def spoilers(name, value):
    """Wrong values that look enough like the right one to get past the first check."""
    if re.search(r"^\d{4}-\d\d-\d\d.\d\d", str(value)) or re.search(r"start|_at$|_after$", name):
        return TIMES + TEXTS[:2]
    if re.search(r"^\d{4}-\d\d", str(value)) or re.search(r"date|month$", name):
        return [*DAYS, "2000-01", "2099-12", "9999-12", *TEXTS[:2]]
    return NUMBERS + TEXTS


def spoilt_json(value, name=""):
    """Copies of a document, each with one value spoilt."""
    yield from NOT_TEXTS
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from (value | {key: each} for each in spoilt_json(inner, key))
    elif isinstance(value, list):
        for first in value[:1]:
            yield from ([each, *value[1:]] for each in spoilt_json(first, name))
    else:
        yield from spoilers(name, value)


def spoilt_fields(fields, others):
    for name, value in (others | fields).items():
        yield from (fields | {name: each} for each in spoilers(name, value))


def moved_addresses(entry, args):
    """The address with each date, hour or id at its limits."""
    for place, arg in enumerate(args):
        for limit in LIMITS.get(type(arg), ["a\0"]):
            try:
                yield reverse(entry.name, args=[*args[:place], limit, *args[place + 1 :]])
            except NoReverseMatch:
                continue


def page_inputs(html, method):
    """The names that a page's own forms and links send, with their values. A grid's like cells count once."""
    found = {}
    for form in re.findall(r"<form.*?</form>", html, re.S):
        if ('method="post"' in form) == (method == "post"):
            for tag in re.findall(r"<(?:input|select|textarea|button)[^>]* name=[^>]*>", form):
                value = re.search(r' value="([^"]*)"', tag)
                found[re.search(r' name="?([^" >]*)', tag)[1]] = unescape(value[1]) if value else ""
    if method == "get":
        for query in re.findall(r'href="\?([^"#]*)', html):
            found |= parse_qsl(unescape(query))
    found.pop("csrfmiddlewaretoken", None)
    return dict({re.sub(r"\d+", "", name): (name, value) for name, value in found.items()}.values())


def api_inputs(url, method):
    """The names of an operation's query parameters, or of its body's fields."""
    if (operation := contract().find_operation_by_path(method.upper(), url)) is None:
        return {}
    described = operation.definition.raw
    if method == "get":
        return {each["name"]: "" for each in described.get("parameters", []) if each["in"] == "query"}
    bodies = [each["schema"] for each in described.get("requestBody", {}).get("content", {}).values()]
    components = contract().raw_schema["components"]["schemas"]
    return {name: "" for body in bodies for name in components[body["$ref"].split("/")[-1]]["properties"]}


def requests_for(entry, world, client):
    """The addresses and data that are always tried, and those that are sampled."""
    args, data = entry.args(world), entry.data(world) or {}
    url, is_api = reverse(entry.name, args=args), entry.name.startswith("api:")
    if is_api:
        others = api_inputs(url, entry.method)
    else:
        with undone(client):
            others = page_inputs(client.get(url).content.decode("latin-1"), entry.method)
    moved = [(address, data) for address in moved_addresses(entry, args)]
    if is_api and entry.method != "get" and entry.format == "json":
        bodies = [*spoilt_json(data)]
        for name in sorted(others.keys() - data.keys()):
            bodies += [data | {name: each} for each in spoilt_json("", name)]
    else:
        bodies = [*spoilt_fields(data, others)]
    always = [(url, data)] if is_api else []
    if entry.method == "get" and not is_api:
        always += [(url, data | {"date": day}) for day in EDGE_DAYS if "date" in others]
        always += [each for each in moved if re.search("1999-|2000-|2099-|2100-", each[0])]
    elif not is_api:
        moved += [(f"{url}?{urlencode({'date': day})}", data) for day in EDGE_DAYS]
    return always, moved + [(url, body) for body in bodies]


def send(client, entry, url, data):
    method = getattr(client, entry.method)
    if entry.name.startswith("api:") and entry.method != "get" and entry.format == "json":
        return method(url, dumps(data, default=str), content_type="application/json")
    for value in data.values():
        if hasattr(value, "seek"):
            value.seek(0)
    return method(url, data, **({"format": entry.format} if entry.format != "json" else {}))


@pytest.mark.skipif(
    bool(os.environ.get("CI")) and connection.vendor == "sqlite",
    reason="CI has time for one run, and PostgreSQL refuses more values.",
)
def test_a_mangled_request_gets_no_server_error_and_no_reply_outside_the_schema(settled):
    faults = {}
    for entry in entries(settled):
        is_api = entry.name.startswith("api:")
        client = (settled.api if is_api else settled.browser)(role_for(entry))
        client.raise_request_exception = False
        always, others = requests_for(entry, settled, client)
        for url, data in always + Random(entry.name).sample(others, min(SAMPLE, len(others))):
            with undone(client):
                response = send(client, entry, url, data)
            if fault := crash_in(response) or (is_api and mismatch_in(response)):
                faults.setdefault(f"{entry.method} {entry.name}: {fault}", f"{url} {data!a:.300}")

    assert not faults, "\n".join(f"{fault}\n    {request}" for fault, request in faults.items())
