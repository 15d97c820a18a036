"""Backup and restore, with each database's own tools. All of a portal's records are in its database."""

import os
import sqlite3
import subprocess
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from django.conf import settings
from django.db import connection
from django.db.backends.postgresql.client import DatabaseClient

from core.models import Market
from portal import data_dir
from portal.operations.health import require_database
from rules.errors import Conflict, InvalidInput, MissingData

_FIRST_BYTES = {"sqlite": b"SQLite format 3\0", "postgresql": b"PGDMP"}


def back_up(path: Path) -> None:
    if path.exists():
        raise Conflict.because("file_exists", f"{path} exists already. Name a new file.")
    if Market._meta.db_table not in tables():
        raise MissingData.because("no_portal", "There is no portal here. Check --data-dir or DATABASE_URL.")
    with _whole_or_absent(path) as draft:
        if connection.vendor == "sqlite":
            _copy_sqlite(Path(connection.settings_dict["NAME"]), draft)
        else:
            _run("pg_dump", "--format=custom", f"--file={draft}")


def restore(path: Path) -> None:
    _check_kind(path)
    data_dir.claim(settings.DATA_DIR)
    if tables():
        message = "The database is not empty. Restore into a new data folder or a new database."
        raise Conflict.because("not_empty", message)
    if connection.vendor == "sqlite":
        connection.close()
        with _whole_or_absent(Path(connection.settings_dict["NAME"])) as draft:
            _copy_sqlite(path, draft)
    else:
        _run("pg_restore", "--single-transaction", "--no-owner", "--no-privileges", str(path.resolve()))


def tables() -> list[str]:
    require_database()
    return connection.introspection.table_names()


def _check_kind(path: Path) -> None:
    try:
        with path.open("rb") as file:
            start = file.read(16)
    except OSError as error:
        raise InvalidInput.because("unreadable", f"{path} cannot be read: {error.strerror}.") from error
    if not start.startswith(_FIRST_BYTES[connection.vendor]):
        message = (
            f"{path} is not a {connection.display_name} backup. A backup goes back into the kind of database "
            "that it came from, which DATABASE_URL chooses."
        )
        raise InvalidInput.because("wrong_backup", message)


@contextmanager
def _whole_or_absent(path: Path) -> Iterator[Path]:
    """A private file that takes its name only once it is complete and on the disk."""
    try:
        with TemporaryDirectory(prefix=".unfinished-", dir=path.parent) as folder:
            draft = Path(folder, path.name)
            draft.touch(mode=0o600)
            yield draft
            with draft.open("r+b") as file:
                os.fsync(file.fileno())
            draft.replace(path)
    except OSError as error:
        raise InvalidInput.because("unwritable", f"{path} cannot be written: {error.strerror}.") from error


def _copy_sqlite(source: Path, target: Path) -> None:
    try:
        with (
            closing(sqlite3.connect(f"{source.resolve().as_uri()}?mode=ro", uri=True)) as original,
            closing(sqlite3.connect(target)) as copy,
        ):
            original.backup(copy)
            copy.execute("PRAGMA journal_mode=DELETE")  # One file, which can be read from a read-only disk.
            (verdict,) = copy.execute("PRAGMA integrity_check").fetchone()
            copy.execute(f"SELECT 1 FROM {Market._meta.db_table}")
    except sqlite3.Error as error:
        verdict = str(error)
    if verdict != "ok":
        raise InvalidInput.because("damaged", f"{source} could not be copied as a whole portal: {verdict}.")


def _run(tool: str, *arguments: str) -> None:
    """Run a PostgreSQL client on the portal's database. The password stays off the command line."""
    (_, *address, name), secrets = DatabaseClient.settings_to_cmd_args_env(connection.settings_dict, [])
    command = [tool, *address, "--no-password", f"--dbname={name}", *arguments]
    try:
        subprocess.run(
            command, env={**os.environ, **(secrets or {})}, capture_output=True, text=True, check=True
        )
    except FileNotFoundError as error:
        raise MissingData.because(
            "no_client", f"{tool} was not found. Install PostgreSQL's client."
        ) from error
    except subprocess.CalledProcessError as error:
        raise InvalidInput.because("client_failed", error.stderr.strip()) from error
