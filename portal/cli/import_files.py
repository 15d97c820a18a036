"""Load supported files into a portal, all of them or none. Telemetry is official, and is scored."""

import argparse
from pathlib import Path

from django.conf import settings
from django.db import transaction
from django.utils import timezone

from core.actor import COMMAND_LINE
from core.files import read_path
from core.models import Job, Market
from core.services.markets import ensure_a_market
from core.worker import run_queued
from portal.celery import app
from portal.cli import serving
from portal.cli.output import naming_file, print_warnings
from portal.cli.reading import add_reading_arguments, read_options, terminal_progress
from portal.imports.services import import_document
from rules.errors import InvalidInput


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE")
    parser.add_argument("--market", help="the market's slug (default: the first market)")
    parser.add_argument("--resource", default="", help="the resource of telemetry that has no such column")
    add_reading_arguments(parser)


def run(options: argparse.Namespace) -> None:
    serving.migrate()
    now, summaries = timezone.now(), []
    market = _market(options.market)
    documents = {}
    for path in options.files:
        with naming_file(path):
            documents[path] = read_path(path, read_options(options), terminal_progress())
        print_warnings(documents[path].warnings)
    with transaction.atomic(), timezone.override(market.zone):
        for path, document in documents.items():
            with naming_file(path):
                summary = import_document(
                    COMMAND_LINE, market, document, name=path.name, resource=options.resource, now=now
                )
            summaries.append(f"{path}: {summary}")
    print("\n".join(summaries))
    if settings.EMBEDDED:
        _finish(list(market.jobs.filter(channel=COMMAND_LINE.channel, created_at=now)))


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
