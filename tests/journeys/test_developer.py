"""A developer generates a client from the served schema, submits an offer and fetches a PDF.

The steps are the manual's own, under "A generated client" in docs/api.md.
"""

import inspect
import json
from datetime import date
from decimal import Decimal
from importlib import import_module

import pytest

from core.actor import COMMAND_LINE
from core.models import Channel
from core.services.accounts import create_token
from tests.manual.not_run import is_run
from tests.manual.pages import blocks_of
from tests.manual.reader import Reader
from tests.world import pdf_text


@pytest.mark.standalone
def test_a_developer_generates_a_client_submits_an_offer_and_fetches_a_pdf(
    live_server, settled, tmp_path, monkeypatch, capsys
):
    _, token = create_token(COMMAND_LINE, settled.users["trader"], name="Client", now=settled.now)
    reader = Reader(tmp_path, monkeypatch, live_server.url, {"trader": token})

    for block in blocks_of("docs/api.md"):
        if block.info == "yaml client.yaml" or not is_run(block):
            reader.follow(block)

    offer = settled.generator.offer_versions.get(operating_date=date(2026, 5, 5))
    assert (offer.terms.capacity_price, offer.submission.channel) == (Decimal("12.50"), Channel.API)
    assert "High limit 410 MW is above this unit's EcoMax of 400 MW." in capsys.readouterr().out
    assert f"${settled.statement.net:,}" in pdf_text((tmp_path / "statement.pdf").read_bytes())

    paths = json.loads((tmp_path / "openapi.json").read_text())["paths"].values()
    modules = {path.stem: path.parent.name for path in tmp_path.glob("portal_client/api/*/[!_]*.py")}
    assert sorted(modules) == sorted(each["operationId"] for path in paths for each in path.values())

    # The client's models must also be able to read what the portal really sends.
    client = import_module("portal_client").AuthenticatedClient(live_server.url, token=token, prefix="Token")
    filled = set()
    for name in (name for name in modules if name.endswith("_list")):
        call = import_module(f"portal_client.api.{modules[name]}.{name}").sync
        needed = [
            each.name for each in inspect.signature(call).parameters.values() if each.default is each.empty
        ]
        if needed == ["client"] and getattr(call(client=client), "results", None):
            filled.add(modules[name])
    client.get_httpx_client().close()
    assert filled >= {
        "resources",
        "offers",
        "requirements",
        "prices",
        "scores",
        "audit_reports",
        "statements",
    }
