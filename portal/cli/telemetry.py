"""What `score` and `audit` share: a telemetry file, and the offer to judge it by."""

import argparse
from decimal import Decimal
from pathlib import Path

from core.files import Kind, read_path
from portal.cli.output import naming_file, print_warnings
from portal.cli.reading import add_reading_arguments, read_options, terminal_progress
from rules.errors import InvalidInput
from rules.rulebook import Rulebook
from rules.rulebooks import DEFAULT_RULEBOOK
from rules.telemetry import LARGEST_MW, Readings


def add_telemetry_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("telemetry", type=Path, metavar="TELEMETRY")
    parser.add_argument("--high", type=megawatts, required=True, metavar="MW", help="the offered high limit")
    parser.add_argument("--low", type=megawatts, required=True, metavar="MW", help="the offered low limit")
    parser.add_argument(
        "--arr", type=megawatts, metavar="RATE", help="the offered rate in MW/min, where an offer has one"
    )
    parser.add_argument("--resource", help="the one to read, if the file holds several")
    parser.add_argument("--rulebook", default=DEFAULT_RULEBOOK, metavar="R", help="(default: %(default)s)")
    add_reading_arguments(parser)


def megawatts(text: str) -> float:
    if not abs(value := float(text)) <= LARGEST_MW:
        raise ValueError(text)
    return value


def offered_rate(rules: Rulebook, options: argparse.Namespace) -> float:
    """Where no rate is offered, it is the one that delivers the MW in five minutes."""
    if rules.yardstick.has_parts:
        # Limits that are out of order are left for `Capability` to refuse.
        return float(abs(Decimal(str(options.high)) - Decimal(str(options.low))) / 10 or 1)
    if options.arr is None:
        message = f"The {rules.name} rulebook needs the offered response rate, in MW/min."
        raise InvalidInput.because("required", message, "--arr")
    return options.arr


def read_telemetry(options: argparse.Namespace) -> Readings:
    with naming_file(options.telemetry):
        document = read_path(options.telemetry, read_options(options), terminal_progress()).expect(
            Kind.TELEMETRY
        )
    print_warnings(document.warnings)
    by_name = {name.casefold(): readings for name, readings in document.telemetry.items()}
    if options.resource and options.resource.casefold() in by_name:
        return by_name[options.resource.casefold()]
    if "" in by_name or (len(by_name) == 1 and not options.resource):
        return next(iter(by_name.values()))
    message = f"Choose one of the file's resources: {', '.join(document.telemetry)}."
    raise InvalidInput.because("resource_needed", message, "--resource")
