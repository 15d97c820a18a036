"""Score each hour of a telemetry file and, given prices, work out its credits."""

import argparse
from datetime import datetime
from importlib import import_module
from pathlib import Path
from typing import Any

from portal.cli.credits import credits_by_hour
from portal.cli.mileage import add_signal_arguments, chosen_signal, mileages_of
from portal.cli.output import print_json, print_table, print_warnings
from portal.cli.reading import read_options
from portal.cli.telemetry import add_telemetry_arguments, offered_rate, read_telemetry
from rules.errors import InvalidInput
from rules.money import rounded
from rules.operating_day import hour_name
from rules.resources import DispatchMethod
from rules.rulebook import Rulebook
from rules.rulebooks import get_rulebook
from rules.scoring import Capability, HourDetail, HourScore
from rules.settlement import Credits, Performance
from rules.three_part import Part


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_telemetry_arguments(parser)
    parser.add_argument("--method", type=str.upper, choices=list(map(str, DispatchMethod)), default="CON")
    parser.add_argument("--prices", type=Path, metavar="FILE", help="hourly or five-minute regulation prices")
    parser.add_argument("--pdf", type=Path, metavar="FILE", help="write a report with charts")
    add_signal_arguments(parser)


def run(options: argparse.Namespace) -> None:
    rules = get_rulebook(options.rulebook)
    method, signal = DispatchMethod(options.method), chosen_signal(rules, options)
    capability = Capability(offered_rate(rules, options), options.high, options.low, method, signal)
    details = rules.score_readings(read_telemetry(options), capability)
    hours = [detail.summary for detail in details]
    mileages, notes = mileages_of(hours, capability, rules, options) if options.prices else ({}, [])
    credits = credits_by_hour(details, capability, mileages, rules, options) if options.prices else {}
    print_warnings(notes)
    if options.pdf:
        _write_pdf(options, details, capability, rules, credits, notes)
    rows = [_row(hour, rules, credits, with_credits=bool(options.prices)) for hour in hours]
    if options.json:
        print_json({"hours": rows})
        return
    headings, zone = _headings(rules, with_credits=bool(options.prices)), read_options(options).zone
    print_table(
        ["Hour", *headings.values()],
        ([hour_name(row["start"], zone), *(_shown(row[key]) for key in headings)] for row in rows),
    )
    print(f"\n{rules.scoring_note}")


def _headings(rules: Rulebook, *, with_credits: bool) -> dict[str, str]:
    """The table's columns, by their keys in a row."""
    yardstick, (capacity, service) = rules.yardstick, rules.credit_names
    columns = [
        ("score", "Score (%)", yardstick.gives_score),
        *((part, f"{part.capitalize()} (%)", yardstick.has_parts) for part in Part),
        ("mileage", "Mileage (MW)", True),
        ("minutes", "Minutes", True),
        ("failed", "Failed", yardstick.has_envelopes),
        ("coverage", "Coverage (%)", True),
        ("capacity_credit", f"{capacity.capitalize()} credit ($)", with_credits),
        ("service_credit", f"{service.capitalize()} credit ($)", with_credits),
    ]
    return {key: heading for key, heading, applies in columns if applies}


def _row(
    hour: HourScore, rules: Rulebook, credits: dict[datetime, Credits], *, with_credits: bool
) -> dict[str, Any]:
    measured, paid = Performance.of(hour), credits.get(hour.start)
    row = {
        "start": hour.start,
        "score": None if hour.score is None else float(measured.score * 100),
        "mileage": float(measured.mileage_mw),
        "minutes": round(hour.minutes, 4),
        "failed": hour.failed_at is not None,
        "coverage": round(hour.coverage * 100, 2),
    }
    if rules.yardstick.has_parts:
        row |= {
            part.value: float(rounded(hour.parts[part], 6) * 100) if hour.parts else None for part in Part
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
    notes: list[str],
) -> None:
    # Templates need Django, though not its database. Loading it is slow, so only this path does.
    import_module("django").setup()
    import_module("django.utils.timezone").activate(options.time_zone)
    subject = options.resource or options.telemetry.name
    content = import_module("audits.documents").performance_pdf(
        subject, details, capability, rules, credits, notes
    )
    try:
        options.pdf.write_bytes(content)
    except OSError as error:
        raise InvalidInput.because("unwritable", f"{options.pdf}: {error.strerror}.", "--pdf") from error
