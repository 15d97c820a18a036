"""Every page, API read and periodic task with a year of data, against its time with a week's.

Run it from the top of the checkout: `python -m benchmarks.year_of_data [--postgres] [--resources 60]
[--days 365]`. It needs about 3 GB of temporary disk, and starts its own PostgreSQL. The two databases take
turns, and each keeps its least processor time. It exits with 1 if anything takes more than twice as long,
bar one task that watches three months by design.
"""

import argparse
import os
import shutil
import sys
from contextlib import ExitStack
from importlib import import_module
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import process_time
from typing import TYPE_CHECKING, NamedTuple

import django
import time_machine
from django.conf import settings
from django.core.management import call_command
from django.db import connection, connections
from django.db.backends.base.base import BaseDatabaseWrapper

from benchmarks.history import copy_back, recording
from portal import data_dir
from tests.servers import Postgres, own_postgres

if TYPE_CHECKING:
    from benchmarks.visits import Visit

WEEK_DAYS = 7
MOST_RATIO = 2
WATCHES_MONTHS = "settlement.tasks.flag_changed_days"
WORTH_A_SECOND_LOOK = 1.3


class Timing(NamedTuple):
    name: str
    week_s: float
    year_s: float

    @property
    def ratio(self) -> float:
        return self.year_s / self.week_s


def build(resource_count: int, days: int, cluster: Postgres | None) -> tuple[list["Visit"], list]:
    """The visits to make, and connections to the databases of a week and of the year."""
    # These need Django, which cannot be set up until the database has been chosen.
    fleet, walk = import_module("benchmarks.fleet"), import_module("benchmarks.visits")
    call_command("migrate", verbosity=0)
    story = import_module("tests.world")
    clock = time_machine.travel(story.NOW, tick=False).start()
    world = fleet.Fleet(clock, resource_count, days)
    with recording(days) as ids:
        world.live_through_day()
    visits, week = walk.visits(world), connections["default"]
    with recording(days) as side_ids:
        import_module("benchmarks.side_series").add_side_series(world, story.HOURS)
    databases = [week, _copy_of(week, "year", cluster)]
    for database, length in zip(databases, (WEEK_DAYS, days), strict=True):
        connections["default"] = database
        with database.constraint_checks_disabled(), database.cursor() as cursor:
            if cluster:
                cursor.execute("SET session_replication_role = replica")  # Skips the checks of links.
            copy_back(ids, range(1, length))
            copy_back(side_ids, range(1, length))
            if cluster:
                cursor.execute("SET max_parallel_workers_per_gather = 0")  # Their time would go uncounted.
                cursor.execute("VACUUM ANALYZE")  # As the server does by itself, in time.
    rows = sum(map(len, (*ids.values(), *side_ids.values())))
    print(f"{resource_count} resources on {connection.vendor}: {rows:,} rows a day")
    return visits, databases


def _copy_of(database: BaseDatabaseWrapper, suffix: str, cluster: Postgres | None) -> BaseDatabaseWrapper:
    database.close()
    copy, name = database.copy(), database.settings_dict["NAME"]
    copy.settings_dict["NAME"] = f"{name}_{suffix}"
    if cluster:
        cluster.query("postgres", f"CREATE DATABASE {name}_{suffix} TEMPLATE {name}")
    else:
        shutil.copy(name, f"{name}_{suffix}")
    return copy


def processor_s(database: BaseDatabaseWrapper) -> float:
    """Of this process and the server's, which other work on the machine disturbs less than the clock."""
    if database.vendor == "sqlite":
        return process_time()
    database.ensure_connection()
    nanoseconds = Path(f"/proc/{database.connection.info.backend_pid}/schedstat").read_text().split()[0]
    return process_time() + int(nanoseconds) / 1e9


def compare(visit: "Visit", databases: list[BaseDatabaseWrapper], repeats: int) -> Timing:
    """An API list that a week does not fill is asked for as many rows from the year."""
    connections["default"] = databases[0]
    body = getattr(visit.go(), "data", None)
    rows = len(body["results"]) if isinstance(body, dict) and "results" in body else 0
    query, seconds = {"page_size": rows} if rows else {}, ([], [])
    for turn in range(4 * repeats):
        for database, taken in zip(databases, seconds, strict=True):
            connections["default"] = database
            began = processor_s(database)
            visit.go(**query)
            taken.append(processor_s(database) - began)
        timing = Timing(visit.name, *map(min, seconds))
        is_beyond_doubt = timing.ratio < WORTH_A_SECOND_LOOK or timing.year_s > 1
        if turn + 1 >= repeats and is_beyond_doubt:
            break
    return timing


def print_table(timings: list[Timing], days: int) -> None:
    print(f"\n{'':52}{f'{WEEK_DAYS} days':>10}{f'{days} days':>10}{'ratio':>7}")
    for each in timings:
        print(f"{each.name:52}{each.week_s * 1000:7.1f} ms{each.year_s * 1000:7.1f} ms{each.ratio:7.2f}")


def set_up_django(folder: Path, cluster: Postgres | None) -> None:
    os.environ |= {
        "DJANGO_SETTINGS_MODULE": "portal.settings",
        data_dir.VARIABLE: str(folder),
        "DATABASE_URL": cluster.create_database("portal") if cluster else "",
        "CELERY_BROKER_URL": "",
        "ALLOWED_HOSTS": "testserver",
    }
    django.setup()
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--postgres", action="store_true")
    parser.add_argument("--resources", type=int, default=60)
    parser.add_argument("--days", type=int, default=365)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--show", type=int, default=15, help="how many of the highest ratios to print")
    options = parser.parse_args()
    with ExitStack() as stack:
        cluster = stack.enter_context(own_postgres()) if options.postgres else None
        set_up_django(Path(stack.enter_context(TemporaryDirectory(prefix="regportal-benchmark-"))), cluster)
        visits, databases = build(options.resources, options.days, cluster)
        timings = [compare(visit, databases, options.repeats) for visit in visits]
    print_table(sorted(timings, key=lambda each: -each.ratio)[: options.show], options.days)
    judged = {each.name: each.ratio for each in timings}
    slow = [name for name, ratio in judged.items() if ratio > MOST_RATIO]
    print(f"\n{len(judged)} measured, with a median ratio of {median(judged.values()):.2f}.")
    print(f"More than {MOST_RATIO} times as long: {', '.join(slow) or 'none'}.")
    return int(bool({*slow} - {WATCHES_MONTHS}))


if __name__ == "__main__":
    sys.exit(main())
