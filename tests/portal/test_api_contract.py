"""The API keeps to its schema under Schemathesis, and the schema keeps to the API's conventions."""

import re
from contextlib import suppress
from unittest import SkipTest

import pytest
from django.urls import reverse
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis.errors import Unsatisfiable
from requests import Request
from schemathesis import GenerationMode

from tests.portal.fuzzing import DEPTH, contract, crash_in, entries, mismatch_in, openapi, role_for, undone

BY_ID = ("resource", "award", "line", "other", "participant", "lead_participant")


def operations():
    return [
        (method, path, each) for path, item in openapi()["paths"].items() for method, each in item.items()
    ]


def resolved(schema):
    return openapi()["components"]["schemas"][schema["$ref"].split("/")[-1]] if "$ref" in schema else schema


def json_replies(operation):
    replies = [reply for code, reply in operation["responses"].items() if code.startswith("2")]
    contents = [reply.get("content", {}) for reply in replies]
    return [resolved(each["application/json"]["schema"]) for each in contents if "application/json" in each]


def send(client, case, url, real):
    """Send a generated case to a real object. Made-up ids would never get past the first look-up."""
    for part in (case.query, case.body):
        if isinstance(part, dict):
            part.update({name: value for name, value in real.items() if name in part})
    parts = case.as_transport_kwargs(base_url="http://testserver")
    parts = {name: parts[name] for name in ("params", "json", "data", "files", "headers") if name in parts}
    request = Request(case.method, f"http://testserver{url}", **parts).prepare()
    headers = {name: value for name, value in request.headers.items() if name.startswith(("If-", "Idem"))}
    content_type = request.headers.get("Content-Type", "")
    return client.generic(case.method, request.path_url, request.body or b"", content_type, headers=headers)


def faults_of(world, entry):
    url, valid = reverse(entry.name, args=entry.args(world)), entry.data(world) or {}
    if (operation := contract().find_operation_by_path(entry.method.upper(), url)) is None:
        return {}
    real = {"market": world.market.slug} | {name: valid[name] for name in BY_ID if name in valid}
    client, faults = world.api(role_for(entry)), {}
    client.raise_request_exception = False

    def attempt(case):
        with undone(client):
            response = send(client, case, url, real)
        if fault := crash_in(response) or mismatch_in(response):
            faults.setdefault(f"{operation.label}: {fault}", f"{case.query!a:.300} {case.body!a:.600}")

    chosen = settings(max_examples=3 * DEPTH, phases=[Phase.generate], suppress_health_check=HealthCheck)
    for mode in GenerationMode if DEPTH > 1 else [GenerationMode.POSITIVE]:
        with suppress(Unsatisfiable, SkipTest):  # An operation with no input has no wrong input.
            chosen(given(operation.as_strategy(generation_mode=mode))(attempt))()
    return faults


@pytest.mark.once
def test_schemathesis_finds_no_server_error_and_no_reply_outside_the_schema(settled):
    faults = {}
    for entry in entries(settled):
        if entry.name.startswith("api:"):
            faults |= faults_of(settled, entry)

    assert not faults, "\n".join(f"{fault}\n    {request}" for fault, request in faults.items())


def test_a_reply_outside_the_schema_is_noticed(world):
    response = world.api(None).get("/api/v1/markets/")
    assert mismatch_in(response) is None

    response.content = response.content.replace(b'"slug":"test"', b'"slug":7')
    assert "string" in mismatch_in(response)


def test_every_operation_has_its_own_name_a_sentence_and_the_one_error_shape():
    names = [operation["operationId"] for _, _, operation in operations()]

    assert len(set(names)) == len(names)
    for _, path, operation in operations():
        assert re.fullmatch(r"[a-z_]+", operation["operationId"]), path
        assert re.match(r"[A-Z].+\.$", operation.get("description", ""), re.S), path
        assert (
            "errors"
            in resolved(operation["responses"]["4XX"]["content"]["application/json"]["schema"])["required"]
        )


def test_every_list_is_paged_and_filterable_and_its_objects_have_ids():
    for method, path, operation in operations():
        for reply in json_replies(operation):
            assert reply["type"] == "object", path
            if "next" in reply.get("properties", {}):
                assert "id" in resolved(reply["properties"]["results"]["items"])["required"], path
                filters = {each["name"] for each in operation.get("parameters", [])} - {"cursor", "page_size"}
                assert filters or method != "get", path


def test_whatever_is_accepted_for_later_names_its_job():
    accepting = [operation for _, _, operation in operations() if "202" in operation["responses"]]

    assert accepting
    for operation in accepting:
        assert {"url", "status", "errors"} <= json_replies(operation)[0]["properties"].keys()
