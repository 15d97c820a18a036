"""Triggers with which the database itself refuses to alter the change log.

They are put in place after every migration, not by one, because SQLite loses a table's triggers
whenever a later migration rebuilds it.
"""

from typing import Any

from django.db import connections

from core.models import Change

_TABLE = Change._meta.db_table
_MESSAGE = "The change log is append-only."

_GUARD = {
    "sqlite": [
        f"CREATE TRIGGER IF NOT EXISTS {_TABLE}_no_{name} BEFORE {event} ON {_TABLE} {condition} "
        f"BEGIN SELECT RAISE(ABORT, '{_MESSAGE}'); END"
        for name, event, condition in (
            ("update", "UPDATE", ""),
            ("delete", "DELETE", ""),
            ("replace", "INSERT", f"WHEN EXISTS (SELECT 1 FROM {_TABLE} WHERE id = NEW.id)"),
        )
    ],
    "postgresql": [
        f"CREATE OR REPLACE FUNCTION {_TABLE}_refuse() RETURNS trigger LANGUAGE plpgsql "
        f"AS $$ BEGIN RAISE integrity_constraint_violation USING MESSAGE = '{_MESSAGE}'; END $$",
        f"CREATE OR REPLACE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {_TABLE} "
        f"EXECUTE FUNCTION {_TABLE}_refuse()",
    ],
}
_ALLOW_EMPTYING = {
    "sqlite": [f"DROP TRIGGER IF EXISTS {_TABLE}_no_delete"],
    "postgresql": [f"DROP TRIGGER IF EXISTS append_only ON {_TABLE}"],
}


def guard(using: str, **_: Any) -> None:
    _execute(_GUARD, using)


def allow_emptying(using: str) -> None:
    _execute(_ALLOW_EMPTYING, using)


def _execute(statements: dict[str, list[str]], using: str) -> None:
    database = connections[using]
    if _TABLE in database.introspection.table_names():
        with database.cursor() as cursor:
            for statement in statements[database.vendor]:
                cursor.execute(statement)
