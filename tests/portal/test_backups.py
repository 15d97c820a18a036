"""Backing up, restoring and moving a portal, by the real commands."""

import json
import shutil
import sqlite3
from contextlib import closing

import psycopg
import pytest

from tests.running import REGPORTAL, run_command, succeeded

pytestmark = pytest.mark.standalone


def dumped(result):
    """Every row of every model, as Django reads it."""
    return sorted(json.loads(succeeded(result)), key=lambda row: (row["model"], str(row["pk"])))


def test_a_portal_that_is_moved_backed_up_and_restored_on_postgresql_has_every_row_as_it_was(
    moved, seeded, tmp_path
):
    restored, file = moved.postgres.create_database("restored"), tmp_path / "portal.dump"

    succeeded(moved.run([*REGPORTAL, "backup", file]))
    succeeded(moved.run([*REGPORTAL, "restore", file], DATABASE_URL=restored))

    original = dumped(run_command("dumpdata", "--data-dir", seeded.folder))
    assert len({row["model"] for row in original}) > 15
    assert dumped(moved.run([*REGPORTAL, "dumpdata"], DATABASE_URL=restored)) == original
    with pytest.raises(psycopg.IntegrityError, match="append-only"):
        moved.postgres.query("restored", "DELETE FROM core_change")


def test_a_move_into_a_database_that_holds_a_portal_is_refused(moved, seeded):
    result = moved.run([*REGPORTAL, "move-to-postgres", "--data-dir", seeded.folder])

    assert result.returncode == 1
    assert "That database holds a portal." in result.stderr


def test_an_embedded_portal_is_backed_up_with_its_journal_and_restored_only_if_it_is_whole(seeded, tmp_path):
    live, file = shutil.copytree(seeded.folder, tmp_path / "live"), tmp_path / "portal.backup"
    with closing(sqlite3.connect(live / "portal.sqlite3", isolation_level=None)) as database:
        database.execute("UPDATE core_market SET name = 'Only in the journal'")
        succeeded(run_command("backup", file, "--data-dir", live))
        original = list(database.iterdump())
    (tmp_path / "cut").write_bytes(file.read_bytes()[:100_000])

    cut_short = run_command("restore", tmp_path / "cut", "--data-dir", tmp_path / "new")
    succeeded(run_command("restore", file, "--data-dir", tmp_path / "new"))

    with closing(sqlite3.connect(tmp_path / "new/portal.sqlite3")) as database:
        assert list(database.iterdump()) == original
    assert file.stat().st_mode & 0o077 == 0
    assert "could not be copied as a whole portal" in cut_short.stderr
