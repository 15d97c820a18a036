"""Score each hour of a telemetry file and, given prices, work out its credits."""

import argparse
from datetime import datetime
from decimal import Decimal
from importlib import import_module
from pathlib import Path
from typing import Any

from core.files import Kind, ReadOptions, SystemRow, read_path
from core.files.hourly import hourly_means
from portal.cli.output import naming_file, print_json, print_table, print_warnings
from portal.cli.reading import read_options
from portal.cli.telemetry import add_telemetry_arguments, read_telemetry
from rules.errors import InvalidInput, MissingData
from rules.money import rounded
from rules.operating_day import hour_name
from rules.resources import DispatchMethod, capacity_mw
from rules.rulebook import Rulebook
from rules.rulebooks import get_rulebook
from rules.scoring import Capability, HourDetail, HourScore
from rules.settlement import Credits, Delivery, Performance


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
    credits = _credits(hours, rules, options) if options.prices else {}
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


def _credits(hours: list[HourScore], rules: Rulebook, options: argparse.Namespace) -> dict[datetime, Credits]:
    # The other reading options describe the telemetry file.
    reading = ReadOptions(time_zone=options.time_zone)
    with naming_file(options.prices):
        document = read_path(options.prices, reading).expect(Kind.SYSTEM_DATA)
    print_warnings(document.warnings)
    prices = {
        row.start: (row.capacity_price, row.service_price)
        for row in hourly_means(document.rows_of(SystemRow))
        if row.capacity_price is not None and row.service_price is not None
    }
    scored = [hour for hour in hours if hour.score is not None]
    unpriced = [hour_name(hour.start, reading.zone) for hour in scored if hour.start not in prices]
    if unpriced and len(unpriced) == len(scored):
        message = f"{options.prices} has no regulation prices for the telemetry's hours, from {unpriced[0]}."
        raise MissingData.because("missing_price", message, "--prices")
    print_warnings(f"{hour} has no regulation prices, so it has no credits." for hour in unpriced)
    capacity = capacity_mw(*(Decimal(str(mw)) for mw in (options.arr, options.high, options.low)))
    return {
        hour.start: rules.credits_for(Delivery(capacity, Performance.of(hour), *prices[hour.start]))
        for hour in scored
        if hour.start in prices
    }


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
