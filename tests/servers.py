"""Processes of the tests' own, a PostgreSQL cluster among them, which they are free to stop and kill.

`python -m tests.servers COMMAND…` runs a command with DATABASE_URL set to a new cluster.
"""

import os
import shutil
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import psycopg
import pytest

from tests.running import wait_for

PASSWORD = "only-for-this-cluster"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def program(name):
    """Debian keeps PostgreSQL's server programs off the path."""
    debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"))
    if found := shutil.which(name) or (debian and str(debian[-1])):
        return found
    return (pytest.fail if os.environ.get("CI") else pytest.skip)(f"Install {name} to run this test.")


class Process:
    """A command and its children, with their output in a file."""

    def __init__(self, command, log, **options):
        self.command, self.log, self._options, self._running = command, log, options, None

    def start(self):
        with self.log.open("a") as log:
            self._running = subprocess.Popen(
                self.command, stdout=log, stderr=log, start_new_session=True, **self._options
            )
        return self

    @property
    def is_running(self):
        return self._running is not None and self._running.poll() is None

    def send(self, number):
        with suppress(ProcessLookupError):
            os.killpg(self._running.pid, number)

    def kill(self, number=signal.SIGKILL):
        if self.is_running:
            self.send(number)
            self._running.wait()


class Postgres:
    """A cluster on a free loopback port, whose one user is `regportal`."""

    def __init__(self, folder):
        self.port = free_port()
        (folder / "password").write_text(PASSWORD)
        options = {"cwd": folder}
        if os.geteuid() == 0:  # PostgreSQL will not run as root.
            shutil.chown(folder, "nobody")
            options["user"] = "nobody"
        create = "-D data -U regportal --pwfile password -A scram-sha-256 -E UTF8 --no-locale --no-sync"
        subprocess.run([program("initdb"), *create.split()], check=True, stdout=subprocess.DEVNULL, **options)
        serve = f"-D data -h 127.0.0.1 -p {self.port} -k {folder} -F"
        self.process = Process([program("postgres"), *serve.split()], folder / "log", **options)

    def start(self):
        self.process.start()
        wait_for(self._answers)

    def stop(self):
        """As in a power cut: every connection drops, and the next start recovers from the journal."""
        self.process.kill(signal.SIGQUIT)

    def url(self, name):
        return f"postgres://regportal:{PASSWORD}@127.0.0.1:{self.port}/{name}"

    def create_database(self, name):
        self.query("postgres", f"CREATE DATABASE {name}")
        return self.url(name)

    def query(self, name, sql, *values):
        with psycopg.connect(self.url(name), autocommit=True) as database:
            cursor = database.execute(sql, values or None)
            return cursor.fetchall() if cursor.description else None

    def _answers(self):
        assert self.process.is_running, self.process.log.read_text()
        with suppress(psycopg.OperationalError):
            return self.query("postgres", "SELECT 1")


@contextmanager
def own_postgres():
    # Not under pytest's folder, which only this user can enter.
    with TemporaryDirectory(prefix="regportal-postgres-") as folder:
        postgres = Postgres(Path(folder))
        try:
            postgres.start()
            yield postgres
        finally:
            postgres.stop()


if __name__ == "__main__":
    with own_postgres() as cluster:
        sys.exit(subprocess.call(sys.argv[1:], env=os.environ | {"DATABASE_URL": cluster.url("postgres")}))
