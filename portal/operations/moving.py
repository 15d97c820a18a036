"""Copying an embedded portal into PostgreSQL, table by table, with every id and time as it was."""

from pathlib import Path
from typing import Any

import psycopg
from django.apps import apps
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DEFAULT_DB_ALIAS, connection, connections, transaction
from django.db.models import Field, JSONField, Model
from psycopg.types.json import Jsonb

from portal import data_dir
from portal.operations.backups import tables
from portal.operations.health import is_migrated
from rules.errors import Conflict, InvalidInput, MissingData

SOURCE = "embedded"
# Migrating fills these. They are replaced, so that whatever refers to their ids still does.
_FILLED_BY_MIGRATING = ("auth_permission", "django_content_type")


def move_to_postgres(folder: Path) -> dict[str, int]:
    """Copy all or nothing, and give the number of rows in each table."""
    if connection.vendor != "postgresql":
        message = "Set it to the PostgreSQL database that the portal should move into."
        raise InvalidInput.because("not_set", message, "DATABASE_URL")
    _open_source(folder)
    models = [
        model
        for model in apps.get_models(include_auto_created=True)
        if model._meta.managed and not model._meta.proxy
    ]
    present = set(tables()) - set(_FILLED_BY_MIGRATING)
    if any(model._base_manager.exists() for model in models if model._meta.db_table in present):
        raise Conflict.because("not_empty", "That database holds a portal. Name a new one.", "DATABASE_URL")
    call_command("migrate", verbosity=0, interactive=False)
    # Foreign keys are checked at the commit, so the order of the tables does not matter.
    with transaction.atomic(SOURCE), transaction.atomic(), connection.cursor() as cursor:
        for table in _FILLED_BY_MIGRATING:
            cursor.execute(f"DELETE FROM {table}")
        counts = {model._meta.db_table: _copy(model) for model in models}
        for statement in connection.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)
    with connection.cursor() as cursor:
        cursor.execute("ANALYZE")
    return dict(sorted(counts.items()))


def _open_source(folder: Path) -> None:
    path = folder / data_dir.DATABASE
    if not path.is_file():
        raise MissingData.because("no_portal", f"{folder} holds no embedded portal.", "--data-dir")
    data_dir.claim(folder)
    # An immediate transaction keeps out any other writer, such as an import, while the copy is made.
    source = {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": path,
        "OPTIONS": {"transaction_mode": "IMMEDIATE"},
    }
    connections.settings[SOURCE] = connections.configure_settings({DEFAULT_DB_ALIAS: source})[
        DEFAULT_DB_ALIAS
    ]
    if not is_migrated(connections[SOURCE]):
        message = (
            "The embedded portal is of an older version. Run `regportal setup` on it, without DATABASE_URL."
        )
        raise Conflict.because("not_migrated", message, "--data-dir")


def _copy(model: type[Model]) -> int:
    fields = [field for field in model._meta.local_fields if field.concrete and not field.generated]
    table, quote = model._meta.db_table, connection.ops.quote_name
    columns = ", ".join(quote(str(field.column)) for field in fields)
    rows = model._base_manager.using(SOURCE).order_by().values_list(*(field.attname for field in fields))
    try:
        with (
            connection.cursor() as cursor,
            cursor.copy(f"COPY {quote(table)} ({columns}) FROM STDIN") as copy,
        ):
            # A row may hold a whole uploaded file, so few are read at a time.
            for row in rows.iterator(chunk_size=20):
                copy.write_row([_for_postgres(*pair) for pair in zip(fields, row, strict=True)])
    except psycopg.DataError as error:
        message = f"PostgreSQL refuses a value in {table}, so nothing was copied: {error}"
        raise InvalidInput.because("refused_value", message) from error
    expected, copied = rows.count(), model._base_manager.count()
    if copied != expected:
        message = f"{table} has {expected:,} rows but {copied:,} arrived, so nothing was copied."
        raise Conflict.because("counts_differ", message)
    return copied


def _for_postgres(field: "Field[Any, Any]", value: object) -> object:
    if value is None and isinstance(field, JSONField) and not field.null:
        return Jsonb(None)  # JSON's null, which Django reads as it does SQL's.
    return field.get_db_prep_save(value, connection)
