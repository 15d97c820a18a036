"""A long history at little cost: one real day's rows, copied back through earlier days in SQL.

It knows no model by name. A copy has its dates and times moved back, a lower id, and its links pointed at
the other copies of its day. What lies inside JSON and blobs is not moved.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from django.apps import apps
from django.db import connection, transaction
from django.db.models import CharField, DateField, DateTimeField, Field, Max, Model

MOST_ROWS_A_DAY = 100_000
Ids = dict[type[Model], range]


@contextmanager
def recording(days: int) -> Iterator[Ids]:
    """Note the ids of the rows that the block adds, and leave room below them for `days` of copies."""
    own = [
        model
        for model in apps.get_models(include_auto_created=True)
        if not model.__module__.startswith(("django.", "allauth."))
    ]
    models = [model for model in own if model._meta.auto_field]
    firsts = {model: _last_id(model) + days * MOST_ROWS_A_DAY + 1 for model in models}
    for model, first in firsts.items():
        _number_from(model, first)
    ids: Ids = {}
    yield ids
    ids |= {model: new for model in models if (new := range(firsts[model], _last_id(model) + 1))}
    ids |= {model: ids[parent] for model in own if (parent := model._meta.pk.related_model) in ids}


def copy_back(ids: Ids, days_back: range) -> None:
    """Add a copy of the recorded rows for each of these earlier days, oldest first."""
    for back in reversed(days_back):
        with transaction.atomic(), connection.cursor() as cursor:
            for model, own in ids.items():
                fields, table = model._meta.concrete_fields, model._meta.db_table
                columns = ", ".join(f'"{field.column}"' for field in fields)
                values = ", ".join(_moved(field, back, ids) for field in fields)
                cursor.execute(
                    f"INSERT INTO {table} ({columns}) SELECT {values} FROM {table} "
                    f"WHERE {model._meta.pk.column} BETWEEN {own[0]} AND {own[-1]}"
                )


def _moved(field: Field, back: int, ids: Ids) -> str:
    column = f'"{field.column}"'
    if own := ids.get(field.model if field.primary_key else field.related_model):
        return f"CASE WHEN {column} >= {own[0]} THEN {column} - {back * len(own)} ELSE {column} END"
    if isinstance(field, DateField):
        if connection.vendor == "sqlite":
            return f"{'datetime' if isinstance(field, DateTimeField) else 'date'}({column}, '-{back} days')"
        return f"{column} - interval '{back} days'"
    return f"{column} || '-{back}'" if isinstance(field, CharField) and field.unique else column


def _last_id(model: type[Model]) -> int:
    return model._base_manager.aggregate(last=Max("pk"))["last"] or 0


def _number_from(model: type[Model], first: int) -> None:
    table = model._meta.db_table
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [table])
            cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [table, first - 1])
        else:
            cursor.execute("SELECT setval(pg_get_serial_sequence(%s, 'id'), %s)", [table, first - 1])
