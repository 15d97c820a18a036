"""A month of a fleet's telemetry, scored from the database: time, memory and stored size.

Run it from the top of the checkout: `python -m benchmarks.score_month [--resources 60] [--days 31]`.
It works in a temporary SQLite database, or in the empty one that `DATABASE_URL` names. The scoring runs
in a fresh process, so its time includes loading the compiled loops and its memory is its own.
"""

import argparse
import os
import resource as usage
import tempfile
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from decimal import Decimal
from multiprocessing import get_context
from time import perf_counter, process_time

import django

from portal import data_dir

if __name__ == "__main__":
    _folder = tempfile.TemporaryDirectory(prefix="regportal-benchmark-")
    os.environ[data_dir.VARIABLE] = _folder.name
os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")
django.setup()

from django.core.management import call_command  # noqa: E402
from django.db import connection  # noqa: E402

from audits.models import AuditTest, Score, TelemetryHour  # noqa: E402
from audits.services.scoring import score_new_telemetry  # noqa: E402
from audits.services.telemetry import record_telemetry  # noqa: E402
from benchmarks.scoring import FLEET, START, simulated_readings  # noqa: E402
from core.actor import COMMAND_LINE  # noqa: E402
from core.models import Market, Resource  # noqa: E402
from core.services import accounts, markets, resources  # noqa: E402
from offers.changes import DayChange  # noqa: E402
from offers.services.submitting import submit  # noqa: E402
from rules.offers import NO_OFFER  # noqa: E402
from rules.operating_day import DAY, HOUR  # noqa: E402
from rules.telemetry import TICKS_PER_HOUR  # noqa: E402


def load(count: int, hours: int) -> None:
    """Offer and record `count` resources, which take turns at the four kinds of `benchmarks.scoring`."""
    before = START - 3 * DAY
    market = markets.create_market(COMMAND_LINE, slug="benchmark", name="Benchmark", now=before)
    lead = accounts.create_participant(COMMAND_LINE, name="Benchmark", code="BENCH", now=before)
    kinds = list(zip(FLEET.values(), simulated_readings(hours), strict=True))
    for number in range(count):
        (unit, _), readings = kinds[number % len(kinds)]
        offered = unit.capability
        arr, high, low = map(Decimal, (offered.arr_mw_per_min, offered.high_limit_mw, offered.low_limit_mw))
        resource = resources.add_resource(
            COMMAND_LINE,
            market=market,
            asset_id=number + 1,
            name=f"Resource {number + 1}",
            type="generator" if low > 0 else "atrr",
            status=Resource.Status.QUALIFIED,
            lead_participant=lead,
            floor_mw=low,
            ceiling_mw=high,
            first_dispatch_method=offered.method,
            now=before,
        )
        terms = replace(NO_OFFER, available=True, arr_mw_per_min=arr, high_limit_mw=high, low_limit_mw=low)
        submit(COMMAND_LINE, [DayChange(resource, market.day_of(START - DAY), terms)], now=before)
        record_telemetry(COMMAND_LINE, resource, readings, now=START + hours * HOUR)


def score(hours: int) -> tuple[int, float, float, float]:
    """The scores saved, the processor and wall seconds taken, and the process's peak memory in MB."""
    began = process_time(), perf_counter()
    saved = score_new_telemetry(COMMAND_LINE, Market.objects.get(), now=START + (hours + 1) * HOUR)
    peak_mb = usage.getrusage(usage.RUSAGE_SELF).ru_maxrss / 1024
    return saved, process_time() - began[0], perf_counter() - began[1], peak_mb


def stored_bytes(table: str) -> int:
    """All that a table and its indexes take on disk, with the unused part of each page."""
    queries = {
        "postgresql": "SELECT pg_total_relation_size(%s)",
        "sqlite": "SELECT sum(pgsize) FROM dbstat JOIN sqlite_master USING (name) WHERE tbl_name = %s",
    }
    with connection.cursor() as cursor:
        cursor.execute(queries[connection.vendor], [table])
        return cursor.fetchone()[0]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--resources", type=int, default=60)
    parser.add_argument("--days", type=int, default=31)
    options = parser.parse_args()
    hours = options.days * 24
    samples = options.resources * hours * TICKS_PER_HOUR

    call_command("migrate", verbosity=0)
    if Market.objects.exists():
        parser.error("DATABASE_URL must name an empty database.")
    load(options.resources, hours)
    with ProcessPoolExecutor(1, get_context("spawn")) as worker:
        saved, processor_s, wall_s, peak_mb = worker.submit(score, hours).result()

    packed = sum(map(len, TelemetryHour.objects.values_list("data", flat=True).iterator()))
    print(
        f"{samples:,} samples on {connection.vendor}: {saved:,} scores, {AuditTest.objects.count():,} tests"
    )
    print(f"Scoring: {processor_s:.1f} s of processor time, {wall_s:.1f} s by the clock, {peak_mb:.0f} MB")
    print(f"Telemetry, compressed: {packed / samples:.2f} bytes a sample")
    for name, model in (("Telemetry", TelemetryHour), ("Scores", Score)):
        print(f"{name}, on disk: {stored_bytes(model._meta.db_table) / samples:.2f} bytes a sample")


if __name__ == "__main__":
    main()
