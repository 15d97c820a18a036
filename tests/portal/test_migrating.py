"""The short cut that `migrate` takes with an empty database."""

import pytest
from django.core.management import call_command
from django.db import connection, connections
from django.db.migrations import Migration, RunSQL

from portal.management.commands.migrate import needs_replay


def described(database):
    """Each table's columns, constraints and indexes, whatever their order."""
    look = database.introspection
    with database.cursor() as cursor:
        return {
            table: (
                {
                    (each.name, each.type_code, each.null_ok)
                    for each in look.get_table_description(cursor, table)
                },
                sorted(
                    str([each[key] for key in ("columns", "primary_key", "unique", "foreign_key", "check")])
                    for each in look.get_constraints(cursor, table).values()
                ),
            )
            for table in look.table_names(cursor)
        }


def applied(database):
    with database.cursor() as cursor:
        cursor.execute("SELECT app, name FROM django_migrations")
        return sorted(cursor.fetchall())


@pytest.fixture
def empty(db, tmp_path):
    settings = connection.settings_dict | {"NAME": str(tmp_path / "empty.sqlite3")}
    connections["empty"] = database = type(connections["default"])(settings, "empty")
    yield database
    database.close()
    del connections["empty"]


@pytest.mark.once
@pytest.mark.skipif(connection.vendor != "sqlite", reason="It makes a second SQLite database.")
def test_the_short_cut_gives_the_tables_that_replaying_every_migration_gives(empty):
    call_command("migrate", database="empty", fake_initial=True, verbosity=0, skip_checks=True)

    assert len(described(empty)) > 80
    assert described(connection) == described(empty)
    assert applied(connection) == applied(empty)


@pytest.mark.parametrize("elidable", [True, False])
def test_a_migration_that_runs_code_is_replayed_unless_it_says_that_it_need_not_be(elidable):
    step = Migration("0002_view", "core")
    step.operations = [RunSQL("SELECT 1", elidable=elidable)]

    assert needs_replay([step]) is not elidable
