"""The committed OpenAPI schema is what clients are generated from, so it must not fall behind the routes."""

from pathlib import Path

import pytest
import yaml
from django.db import connection

from tests.portal.fuzzing import openapi

COMMITTED = Path(__file__).parents[2] / "docs" / "openapi.yaml"


def parts(schema):
    rest = {name: value for name, value in schema.items() if name not in ("paths", "components")}
    components = {name: part for group in schema["components"].values() for name, part in group.items()}
    return rest | schema["paths"] | components


@pytest.mark.skipif(connection.vendor != "sqlite", reason="The limits of integers depend on the database.")
def test_the_committed_schema_matches_the_routes():
    committed, served = parts(yaml.safe_load(COMMITTED.read_text())), parts(openapi())

    drifted = sorted(name for name in committed | served if committed.get(name) != served.get(name))

    assert not drifted, (
        f"Run scripts/schema and commit docs/openapi.yaml. It differs in {', '.join(drifted)}."
    )


def test_no_write_is_said_to_take_a_lists_filters():
    paths = yaml.safe_load(COMMITTED.read_text())["paths"]
    queried = {
        method
        for operations in paths.values()
        for method, operation in operations.items()
        if any(parameter["in"] == "query" for parameter in operation.get("parameters", []))
    }

    assert queried == {"get"}
