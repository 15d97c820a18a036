"""The options for reading a file, which every command that takes one shares."""

import argparse
import sys
from collections.abc import Callable

from core.files import ReadOptions


def add_reading_arguments(
    parser: argparse.ArgumentParser, default_zone: str | None = ReadOptions.time_zone
) -> None:
    zone = default_zone or "the market's"
    add = parser.add_argument_group("reading files").add_argument
    add(
        "--time-zone",
        "--timezone",
        default=default_zone,
        metavar="ZONE",
        help=f"the zone of times that have no offset (default: {zone})",
    )
    add("--day-first", action="store_const", const=True, help="read 01/05/2026 as 1 May")
    add("--month-first", action="store_const", const=False, dest="day_first", help="read it as January 5")
    add("--decimal-mark", choices=[".", ","], metavar="MARK", help="a point or a comma")
    add("--encoding", help="the text encoding, such as cp1250, where it is not UTF-8 or Windows-1252")
    add("--sheet", help="the workbook sheet to read")
    add(
        "--column",
        action="append",
        type=_mapping,
        default=[],
        metavar="NAME=HEADING",
        help="the file's heading for one of our columns, as in actual_mw=UNIT1.NET; may be repeated",
    )
    add("--unit", type=_unit, choices=["MW", "kW"], help="the unit of power (default: the heading's, or MW)")
    add("--flip-sign", action="store_true", help="negate setpoint and output, a signal, or load")
    add(
        "--flip-column",
        action="append",
        default=[],
        metavar="NAME",
        help="negate one column; may be repeated",
    )
    add("--interval-end", action="store_const", const=True, help="time stamps mark the ends of intervals")
    add(
        "--interval-start",
        action="store_const",
        const=False,
        dest="interval_end",
        help="they mark the starts",
    )
    add(
        "--repeated-hour",
        choices=["first", "second"],
        help="which of autumn's two hours a local time means, where the file has only one",
    )


def read_options(namespace: argparse.Namespace) -> ReadOptions:
    return ReadOptions(
        time_zone=namespace.time_zone,
        day_first=namespace.day_first,
        decimal_mark=namespace.decimal_mark,
        encoding=namespace.encoding,
        sheet=namespace.sheet,
        columns=dict(namespace.column),
        unit=namespace.unit,
        flip_sign=namespace.flip_sign,
        flip_columns=tuple(namespace.flip_column),
        interval_end=namespace.interval_end,
        repeated_hour=namespace.repeated_hour,
    )


def terminal_progress() -> Callable[[float], None] | None:
    """A progress callback that keeps a percentage on standard error, if that is a terminal."""

    def show(share: float) -> None:
        print(f"\rReading {share:4.0%}" if share < 1 else f"\r{'':12}\r", end="", file=sys.stderr, flush=True)

    return show if sys.stderr.isatty() else None


def _mapping(argument: str) -> tuple[str, str]:
    name, _, heading = argument.partition("=")
    if not name.strip() or not heading.strip():
        raise argparse.ArgumentTypeError(f"{argument!r} should be NAME=HEADING, such as actual_mw=UNIT1.NET")
    return name.strip(), heading.strip()


def _unit(argument: str) -> str:
    return {"mw": "MW", "kw": "kW"}.get(argument.lower(), argument)
