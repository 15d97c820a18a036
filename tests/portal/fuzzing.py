"""What the tests of mangled requests and of the API's schema share. They start from the access tables."""

import os
import traceback
from contextlib import contextmanager, nullcontext
from copy import deepcopy
from functools import cache
from pathlib import Path

import schemathesis
from django.core.cache import cache as rate_counts
from django.db import transaction
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiJsonRenderer
from msgspec import json
from schemathesis.core.failures import FailureGroup

from tests.portal.test_access import ACCESS

DEPTH = int(os.environ.get("FUZZ_DEPTH", "1"))
"""Multiplies the number of requests."""

_ROOT = Path(__file__).parents[2]
_PREFERRED = ("administrator", "staff", "trader", "monitor", "viewer", "rival", None)


@cache
def openapi():
    """The API's schema, as a client receives it."""
    return json.decode(OpenApiJsonRenderer().render(SchemaGenerator().get_schema(public=True)))


@cache
def contract():
    return schemathesis.openapi.from_dict(openapi())


def entries(world):
    """Every entry of the access tables. As in their own test, only reads leave a trace."""
    for table in ACCESS.values():
        with _forgotten(world):
            for entry in table:
                with nullcontext() if entry.method == "get" else _forgotten(world):
                    yield entry


@contextmanager
def _forgotten(world):
    """Undo what the block adds to the database, and what it notes on the world or its market."""
    before = [(each, dict(vars(each))) for each in (world, world.market)]
    with transaction.atomic():
        yield
        transaction.set_rollback(True)
    for each, attributes in before:
        each.__dict__ = attributes


def role_for(entry):
    return next((role for role in _PREFERRED if role in entry.allowed), "administrator")


@contextmanager
def undone(client):
    """Leave the database, the session and the rate limits as they were."""
    cookies = deepcopy(client.cookies)
    with transaction.atomic():
        yield
        transaction.set_rollback(True)
    client.cookies = cookies
    rate_counts.clear()


def crash_in(response):
    """The error behind a 5xx, and the last line of the project that it passed through."""
    if response.status_code < 500:
        return None
    if not response.exc_info:
        return f"answered {response.status_code}"
    _, error, trace = response.exc_info
    frames = [frame for frame in traceback.extract_tb(trace) if "site-packages" not in frame.filename]
    place = [frame for frame in frames if frame.filename.startswith(str(_ROOT))][-1:] or frames[-1:]
    where = [f"{os.path.relpath(frame.filename, _ROOT)}:{frame.lineno}" for frame in place]
    return f"{type(error).__name__} {where}: {ascii(str(error))[:120]}"


def mismatch_in(response):
    """How a reply of the API departs from the schema, if it does."""
    request = response.wsgi_request
    operation = contract().find_operation_by_path(request.method, request.path)
    if operation is None:
        return None
    reply = schemathesis.Response(
        response.status_code,
        # The validator refuses subclasses of str, such as a hyperlink.
        {name: [value.encode().decode()] for name, value in response.items()},
        response.content,
        request=None,
        elapsed=0,
        verify=False,
    )
    case = operation.Case()
    try:
        for check in _CHECKS:
            check(None, reply, case)
    except FailureGroup as group:
        return ascii(group.exceptions[0].message)[:400]
    except AssertionError as failure:
        return ascii(str(failure))[:400]
    return None


schemathesis.checks.load_all_checks()
_CHECKS = schemathesis.checks.CHECKS.get_by_names(
    [
        "status_code_conformance",
        "content_type_conformance",
        "response_headers_conformance",
        "response_schema_conformance",
    ]
)
