"""The upgrade harness, on the small world's database and real servers."""

import sqlite3
from contextlib import closing

import pytest
from django.db import connection

from core.actor import COMMAND_LINE
from core.services.accounts import create_token
from tests.upgrading import PRESENT, compare, differences, export, portal, record


@pytest.mark.standalone
@pytest.mark.skipif(connection.vendor != "sqlite", reason="It copies the test database as SQLite's.")
def test_an_upgrade_passes_until_an_amount_or_a_stored_pdf_is_altered(settled, tmp_path):
    _, token = create_token(COMMAND_LINE, settled.users["staff"], name="Upgrade", now=settled.now)
    line, route = settled.statement.lines.first(), f"statements/{settled.statement.pk}/"
    with closing(sqlite3.connect(tmp_path / "portal.sqlite3")) as copy:
        copy.executescript("\n".join(connection.connection.iterdump()))
        with portal(PRESENT, tmp_path, "serve") as server:
            before = record(server, token)

        with portal(PRESENT, tmp_path, "serve") as server:
            unchanged = compare(before, server, token)
            with copy:
                copy.execute("UPDATE settlement_line SET amount = 0.01 WHERE id = ?", [line.pk])
                copy.execute("UPDATE core_storedpdf SET content = x'00' WHERE key LIKE 'audit%'")
            amount, pdf = compare(before, server, token)

    assert len(before) == 6  # Two statements and an audit report, each with its PDF.
    assert unchanged == []
    assert amount == f"{route} lines 1 amount was '{line.amount}', and is '0.01'"
    assert pdf.startswith(f"audit-reports/{settled.report.pk}/pdf/ was ")


def test_whatever_is_lost_or_newly_issued_is_a_difference_but_a_new_field_is_not():
    before = {"statements/1/": {"net": "1.00", "lines": [{"id": 1}, {"id": 2}]}, "statements/2/": {}}
    after = {"statements/1/": {"currency": "USD", "lines": [{"id": 1}]}, "statements/3/": {}}

    assert differences(before, after) == [
        "statements/1/ net is gone",
        "statements/1/ lines had 2 items, and has 1",
        "statements/2/ is gone",
        "statements/3/ is new",
    ]


def test_a_portal_that_issued_nothing_does_not_pass():
    (fault,) = compare({}, server=None, token="")

    assert "nothing to compare" in fault


def test_an_unknown_commit_is_named(tmp_path):
    with pytest.raises(SystemExit, match="no-such-commit is not a commit"):
        export("no-such-commit", tmp_path / "code")
