"""Django's `migrate`, with a short cut for a database that has no tables.

Replaying migrations rebuilds every model at each step, which takes seconds. An empty database can be given
the tables that they end with instead. Naming an app, or any option of Django's own, takes the long way.
"""

from collections.abc import Iterable
from typing import Any

from django.core.management.commands import migrate
from django.db import connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.migrations import Migration, RunPython, RunSQL
from django.db.migrations.executor import MigrationExecutor

_LONG_WAY = ("app_label", "fake", "fake_initial", "plan", "check_unapplied", "prune")
# These libraries' migrations run code only to convert rows. A test compares the two ways' tables.
_CONVERT_ROWS_ONLY = ("account", "auth", "contenttypes", "knox", "mfa")


class Command(migrate.Command):
    def handle(self, *args: Any, **options: Any) -> None:
        database = connections[options["database"]]
        if not any(options[name] for name in _LONG_WAY) and not database.introspection.table_names():
            create_tables(database)
        super().handle(*args, **options)


def create_tables(database: BaseDatabaseWrapper) -> None:
    """All or nothing. It does nothing if a migration runs code that an empty database may need."""
    executor = MigrationExecutor(database)
    plan = [step for step, _ in executor.migration_plan(executor.loader.graph.leaf_nodes())]
    if needs_replay(plan):
        return
    with database.schema_editor() as editor:
        editor.create_model(executor.recorder.Migration)
        for model in executor.loader.project_state().apps.get_models():
            if model._meta.can_migrate(database):
                editor.create_model(model)
        for step in plan:
            executor.record_migration(step)  # type: ignore[call-arg, arg-type]  # The stub is wrong.


def needs_replay(plan: Iterable[Migration]) -> bool:
    """Code that an empty database can do without is marked `elidable`, as it is for squashing."""
    return any(
        isinstance(operation, RunPython | RunSQL) and not operation.elidable
        for step in plan
        if step.app_label not in _CONVERT_ROWS_ONLY
        for operation in step.operations
    )
