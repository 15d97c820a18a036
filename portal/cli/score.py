"""Score each hour of a telemetry file and, given prices, work out its credits."""

import argparse
from datetime import datetime
from importlib import import_module
from pathlib import Path
from typing import Any

from portal.cli.credits import credits_by_hour
from portal.cli.output import print_json, print_table
from portal.cli.reading import read_options
from portal.cli.telemetry import add_telemetry_arguments, read_telemetry
from rules.errors import InvalidInput
from rules.money import rounded
from rules.operating_day import hour_name
from rules.resources import DispatchMethod
from rules.rulebook import Rulebook
from rules.rulebooks import get_rulebook
from rules.scoring import Capability, HourDetail, HourScore
from rules.settlement import Credits, Performance


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_telemetry_arguments(parser)
    parser.add_argument("--method", type=str.upper, choices=list(map(str, DispatchMethod)), default="CON")
    parser.add_argument("--prices", type=Path, metavar="FILE", help="hourly or five-minute regulation prices")
    parser.add_argument("--pdf", type=Path, metavar="FILE", help="write a report with the envelopes")


def run(options: argparse.Namespace) -> None:
    rules = get_rulebook(options.rulebook)
    capability = Capability(options.arr, options.high, options.low, DispatchMethod(options.method))
    details = rules.score_readings(read_telemetry(options), capability)
    hours = [detail.summary for detail in details]
    credits = credits_by_hour(details, rules, options) if options.prices else {}
    if options.pdf:
        _write_pdf(options, details, capability, rules, credits)
    rows = [_row(hour, credits, with_credits=bool(options.prices)) for hour in hours]
    if options.json:
        print_json({"hours": rows})
        return
    headings = ["Hour", "Score (%)", "Mileage (MW)", "Minutes", "Failed", "Coverage (%)"]
    headings += ["Capacity credit ($)", "Service credit ($)"] if options.prices else []
    zone = read_options(options).zone
    print_table(
        headings, ([hour_name(start, zone), *map(_shown, rest)] for start, *rest in map(dict.values, rows))
    )
    print(f"\n{rules.scoring_note}")


def _row(hour: HourScore, credits: dict[datetime, Credits], *, with_credits: bool) -> dict[str, Any]:
    measured, paid = Performance.of(hour), credits.get(hour.start)
    row = {
        "start": hour.start,
        "score": None if hour.score is None else float(measured.score * 100),
        "mileage": float(measured.mileage_mw),
        "minutes": round(hour.minutes, 4),
        "failed": hour.failed_at is not None,
        "coverage": round(hour.coverage * 100, 2),
    }
    if with_credits:
        row |= {name: getattr(paid, name, None) for name in ("capacity_credit", "service_credit")}
    return row


def _shown(value: object) -> object:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return rounded(value, 1) if isinstance(value, float) else value


def _write_pdf(
    options: argparse.Namespace,
    details: list[HourDetail],
    capability: Capability,
    rules: Rulebook,
    credits: dict[datetime, Credits],
) -> None:
    # Templates need Django, though not its database. Loading it is slow, so only this path does.
    import_module("django").setup()
    import_module("django.utils.timezone").activate(options.time_zone)
    subject = options.resource or options.telemetry.name
    content = import_module("audits.documents").performance_pdf(subject, details, capability, rules, credits)
    try:
        options.pdf.write_bytes(content)
    except OSError as error:
        raise InvalidInput.because("unwritable", f"{options.pdf}: {error.strerror}.", "--pdf") from error
