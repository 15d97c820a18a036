"""Load supported files into a portal, all of them or none. Telemetry is official, and is scored."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path

from django.conf import settings
from django.db import transaction
from django.utils import timezone

from core import formats
from core.actor import COMMAND_LINE
from core.files import Document, Kind, read_path
from core.files.writing import template, to_csv
from core.models import Job, Market
from core.services.markets import ensure_a_market
from core.worker import run_queued
from portal.celery import app
from portal.cli import serving
from portal.cli.mileage import signal
from portal.cli.output import naming_file, print_warnings
from portal.cli.reading import add_reading_arguments, read_options, terminal_progress
from portal.imports.importers import IMPORTERS, import_document
from portal.imports.reviews import contents_of
from rules.errors import InvalidInput
from rules.resources import Signal


def add_arguments(parser: argparse.ArgumentParser) -> None:
    kinds = list(map(str, IMPORTERS))
    what = parser.add_mutually_exclusive_group(required=True)
    what.add_argument("files", nargs="*", default=[], type=Path, metavar="FILE")
    what.add_argument("--template", choices=kinds, help="print this table's template as CSV instead")
    parser.add_argument("--dry-run", action="store_true", help="show what would change, and save nothing")
    parser.add_argument("--kind", choices=kinds, help="consider only tables of this kind")
    parser.add_argument("--market", help="the market's slug (default: the first market)")
    parser.add_argument("--resource", default="", help="the resource of telemetry that has no such column")
    parser.add_argument(
        "--signal",
        type=signal,
        choices=list(Signal),
        help="which one a signal file holds, if its name does not say",
    )
    add_reading_arguments(parser, default_zone=None)


def run(options: argparse.Namespace) -> None:
    if options.template:
        sys.stdout.write(to_csv(*template(Kind(options.template))).decode())
        return
    serving.catch_up()
    market = _market(options.market)
    options.time_zone = options.time_zone or market.time_zone
    reading = replace(
        read_options(options), kind=Kind(options.kind) if options.kind else None, signal=options.signal
    )
    documents = {}
    for path in options.files:
        with naming_file(path):
            documents[path] = read_path(path, reading, terminal_progress())
        print_warnings(f"{path}: {warning}" for warning in documents[path].warnings)
    now, lines = timezone.now(), []
    with transaction.atomic(), timezone.override(market.zone):
        for path, document in documents.items():
            with naming_file(path):
                summary = import_document(
                    COMMAND_LINE, market, document, name=path.name, resource=options.resource, now=now
                )
            lines += [f"{path}: {_described(document, market)}", f"  {summary}"]
        transaction.set_rollback(options.dry_run)
    print("\n".join(lines))
    if options.dry_run:
        print("This was a dry run. It was undone, and nothing is saved.")
    elif settings.EMBEDDED:
        _finish(list(market.jobs.filter(channel=COMMAND_LINE.channel, created_at=now)))


def _described(document: Document, market: Market) -> str:
    contents = contents_of(document, market.zone)
    period = f", {formats.moment(contents.start)} to {formats.moment(contents.end)}" if contents.start else ""
    return f"{contents.format}, {formats.count(contents.row_count, 'row')}{period}"


def _market(slug: str | None) -> Market:
    first = ensure_a_market(COMMAND_LINE, now=timezone.now())
    if market := Market.objects.filter(slug=slug or first.slug).first():
        return market
    slugs = ", ".join(Market.objects.values_list("slug", flat=True))
    raise InvalidInput.because(
        "unknown_market", f"There is no market {slug!r}. Choose from {slugs}.", "--market"
    )


def _finish(jobs: list[Job]) -> None:
    """Run what the import queued, as there may be no server to do it."""
    app.loader.import_default_modules()
    run_queued(Job.objects.filter(pk__in=[job.pk for job in jobs]))
    for job in jobs:
        job.refresh_from_db()
        print(f"{job}: {job.message or job.status}")
        print_warnings(error["message"] for error in job.errors)
