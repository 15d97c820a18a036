"""Dispatch energy and reserves together: a table of units on one bus, or a folder in the RTS-GMLC layout."""

import argparse
from contextlib import suppress
from datetime import date, time
from itertools import islice
from pathlib import Path

from core.files import Kind, UnitRow, read_path
from core.files.rts_gmlc import read_rts_gmlc
from portal.cli import dispatch_output
from portal.cli.output import naming_file, print_json, print_warnings
from portal.cli.reading import add_reading_arguments, read_options
from rules.errors import InvalidInput, Problem
from rules.reserves.dispatch.case import INTERVAL_MINUTES, Case, Requirements
from rules.reserves.dispatch.resources import MOST_MW, ONE_BUS, Resource, ResponseRate, flat_curve
from rules.reserves.dispatch.solver import solve
from rules.reserves.dispatch.study import INTERVALS, run_day

_FOLDER_OPTIONS = {"day": "--day", "interval": "--interval", "whole_day": "--whole-day"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("units", type=Path, metavar="UNITS", help="a file of units, or an RTS-GMLC folder")
    parser.add_argument(
        "--load", type=_megawatts, metavar="MW", help="required for a file; a folder's load is scaled to it"
    )
    requirements = parser.add_argument_group(
        "requirements",
        "Each is a total that better reserve counts toward. One that is left out is 0 for a file, and is "
        "sized from the largest contingencies for a folder.",
    )
    for flag, products in (
        ("spinning", "TMSR"),
        ("ten-minute", "TMSR + TMNSR"),
        ("thirty-minute", "all three"),
    ):
        requirements.add_argument(f"--{flag}", type=_megawatts, metavar="MW", help=f"met by {products}")
    folder = parser.add_argument_group("a folder")
    folder.add_argument("--day", type=_day, metavar="DATE", help="(default: its first)")
    which = folder.add_mutually_exclusive_group()
    which.add_argument(
        "--interval",
        type=_interval,
        metavar="HH:MM",
        help=f"or 1 to {INTERVALS} (default: that of peak load)",
    )
    which.add_argument("--whole-day", action="store_const", const=True, help="show every interval")
    add_reading_arguments(parser)


def run(options: argparse.Namespace) -> None:
    given_mw = options.spinning, options.ten_minute, options.thirty_minute
    if options.units.is_dir():
        _run_folder(options, Requirements(*given_mw))
        return
    units = _read_units(options)
    InvalidInput.raise_for(
        Problem("not_a_folder", "It is only for a folder in the RTS-GMLC layout.", flag)
        for name, flag in _FOLDER_OPTIONS.items()
        if getattr(options, name) is not None
    )
    if options.load is None:
        raise InvalidInput.because("load_needed", "Give the load in MW, as in --load 120.", "--load")
    requirements = Requirements(*(mw or 0 for mw in given_mw))
    outcome = solve(Case(units, {ONE_BUS: options.load}, requirements=requirements))
    names = [unit.name for unit in units]
    if options.json:
        print_json(dispatch_output.as_json(outcome, names))
    else:
        dispatch_output.print_interval(outcome, names)


def _read_units(options: argparse.Namespace) -> tuple[Resource, ...]:
    units, problems = [], []
    with naming_file(options.units):
        document = read_path(options.units, read_options(options)).expect(Kind.UNITS)
        for row in sorted(document.rows_of(UnitRow), key=lambda row: row.row):
            rates = (ResponseRate(float(row.eco_max_mw), float(row.ramp_rate_mw_per_min)),)
            try:
                units.append(
                    Resource(row.resource, flat_curve(row.eco_min_mw, row.eco_max_mw, row.price), rates)
                )
            except InvalidInput as refusal:
                problems += [Problem(each.code, each.message, row=row.row) for each in refusal.problems]
        InvalidInput.raise_for(problems)
    print_warnings(document.warnings)
    return tuple(units)


def _run_folder(options: argparse.Namespace, requirements: Requirements) -> None:
    rts = read_rts_gmlc(options.units, read_options(options))
    dates = list(rts.days)
    if (chosen := options.day or dates[0]) not in dates:
        known = f"{dates[0]} to {dates[-1]}" if len(dates) > 5 else ", ".join(map(str, dates))
        raise InvalidInput.because("unknown_day", f"The folder has no {chosen}. It has {known}.", "--day")
    day = rts.days[chosen]
    interval = int(day.total_load_mw.argmax()) if options.interval is None else options.interval
    if options.load is not None:
        if not (own_mw := day.total_load_mw.item(interval)):
            raise InvalidInput.because("no_load", "The folder has no load then to scale.", "--load")
        day = day.with_load_times(options.load / own_mw)
    print_warnings(rts.warnings)

    outcomes = (outcome for _, outcome in run_day(rts.system, day, requirements))
    if options.whole_day and options.json:
        intervals = [
            {**dispatch_output.when(chosen, n), **dispatch_output.as_json(each)}
            for n, each in enumerate(outcomes)
        ]
        print_json({"intervals": intervals})
    elif options.whole_day:
        dispatch_output.print_day(list(outcomes))
    else:
        outcome, when = next(islice(outcomes, interval, None)), dispatch_output.when(chosen, interval)
        if options.json:
            print_json(when | dispatch_output.as_json(outcome))
        else:
            print(f"{when['day']}, the five minutes from {when['interval']}\n")
            dispatch_output.print_interval(outcome)


def _megawatts(text: str) -> float:
    with suppress(ValueError):
        if 0 <= float(text) <= MOST_MW:
            return float(text)
    raise argparse.ArgumentTypeError(f"{text!r} should be a number of MW from 0 to {MOST_MW}")


def _day(text: str) -> date:
    with suppress(ValueError):
        return date.fromisoformat(text)
    raise argparse.ArgumentTypeError(f"{text!r} should be a date such as 2020-07-06")


def _interval(text: str) -> int:
    """Counted from 0."""
    with suppress(ValueError):
        if ":" in text:
            moment = time.fromisoformat(text.zfill(5))
            return (60 * moment.hour + moment.minute) // INTERVAL_MINUTES
        if 1 <= int(text) <= INTERVALS:
            return int(text) - 1
    raise argparse.ArgumentTypeError(f"{text!r} should be a time such as 17:30, or from 1 to {INTERVALS}")
