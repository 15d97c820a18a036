"""Settling a month: its time, its memory, and how the time grows with the number of resources.

Run it from the top of the checkout: `python -m benchmarks.settlement [--resources 60] [--days 31]`.
It settles a tenth of the resources and then all of them, each time in a new process and an empty SQLite
database. Every resource regulates in every hour. Times are processor time.
"""

import argparse
import os
import resource
import tempfile
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module
from multiprocessing import get_context
from time import process_time

import django
from django.core.management import call_command

from portal import data_dir


def measure(resources: int, participants: int, days: int) -> tuple[float, float, int]:
    """Seconds, the process's peak MB, and the number of lines."""
    with tempfile.TemporaryDirectory(prefix="regportal-benchmark-") as folder:
        os.environ.pop("DATABASE_URL", None)
        os.environ.update({data_dir.VARIABLE: folder, "DJANGO_SETTINGS_MODULE": "portal.settings"})
        django.setup()
        call_command("migrate", verbosity=0)
        # It imports models, which needs Django to be set up.
        month = import_module("benchmarks.settlement_month").Month(resources, participants, days)
        started = process_time()
        month.settle()
        seconds = process_time() - started
        return seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024, month.checked_lines()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--resources", type=int, default=60)
    parser.add_argument("--participants", type=int, default=200)
    parser.add_argument("--days", type=int, default=31, choices=range(1, 32), metavar="1-31")
    options = parser.parse_args()
    times = []
    for resources in (max(options.resources // 10, 1), options.resources):
        with ProcessPoolExecutor(1, get_context("spawn")) as pool:
            seconds, megabytes, lines = pool.submit(
                measure, resources, options.participants, options.days
            ).result()
        times.append(seconds)
        print(
            f"{resources} resources, {options.participants} participants, {options.days} days: "
            f"{lines:,} lines in {seconds:.1f} s, with a peak of {megabytes:.0f} MB"
        )
    print(f"Ten times the resources took {times[1] / times[0]:.1f} times as long.")


if __name__ == "__main__":
    main()
