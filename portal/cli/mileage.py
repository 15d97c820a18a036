"""The signals' mileages that `regportal score --prices` needs in a market that sends RegA and RegD."""

import argparse
from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from pathlib import Path

from core.files import Kind, ReadOptions, read_path
from portal.cli.output import naming_file, print_warnings
from rules.errors import InvalidInput, MissingData
from rules.money import plain, rounded
from rules.resources import Signal
from rules.rulebook import Rulebook
from rules.scoring import Capability, HourScore
from rules.signals import hourly_mileage, signal_named_in

Mileages = dict[datetime, dict[Signal, Decimal]]

# RegA's mileage is floored at 0.1, and no signal can move more than its whole range every two seconds.
LARGEST_RATIO = 36_000


def add_signal_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("in a market with two signals")
    group.add_argument(
        "--signal",
        type=signal,
        choices=list(Signal),
        help="the one that it followed (default: RegD with either option below, and otherwise RegA)",
    )
    either = group.add_mutually_exclusive_group()
    either.add_argument("--rega", type=Path, metavar="FILE", help="RegA's signal, for the mileage ratio")
    either.add_argument("--mileage-ratio", type=ratio, metavar="R", help="RegD's mileage over RegA's")


def signal(text: str) -> Signal | str:
    """Text that names none is left for `choices` to refuse."""
    return signal_named_in(text) or signal_named_in(f"reg{text}") or text


def ratio(text: str) -> Decimal:
    if not 0 <= float(text) <= LARGEST_RATIO:
        raise ValueError(text)
    return rounded(float(text), 6)


def chosen_signal(rules: Rulebook, options: argparse.Namespace) -> Signal | None:
    """None if the options do not say."""
    for_ratio = "--rega" if options.rega else "--mileage-ratio" if options.mileage_ratio is not None else None
    if not rules.usual_mileages and (options.signal or for_ratio):
        message = f"The {rules.name} rulebook sends only one signal. Leave it out, or choose --rulebook."
        raise InvalidInput.because("one_signal", message, for_ratio or "--signal")
    if for_ratio and options.signal == Signal.REG_A:
        message = "RegA's mileage ratio is always 1. Leave it out, or give --signal RegD."
        raise InvalidInput.because("not_for_rega", message, for_ratio)
    return Signal.REG_D if for_ratio else options.signal


def mileages_of(
    hours: Sequence[HourScore], capability: Capability, rules: Rulebook, options: argparse.Namespace
) -> tuple[Mileages, list[str]]:
    """Both signals' mileage in each hour on regulation, and what had to be assumed."""
    hours = [hour for hour in hours if hour.minutes]
    if capability.signal != Signal.REG_D:
        assumed = "No --signal was given, so the credits are RegA's, at a mileage ratio of 1."
        return {}, [assumed] if rules.usual_mileages and not capability.signal else []
    if options.mileage_ratio is not None:
        return {
            hour.start: {Signal.REG_A: Decimal(1), Signal.REG_D: options.mileage_ratio} for hour in hours
        }, []

    usual = rules.usual_mileages[Signal.REG_A]
    rega = _recorded(options.rega, rules, options) if options.rega else {}
    unknown = sum(hour.start not in rega for hour in hours)
    if options.rega and hours and unknown == len(hours):
        message = f"{options.rega} covers none of the telemetry's hours in full. Check its dates."
        raise MissingData.because("missing_signal", message, "--rega")
    notes = ["RegD's mileage is that of the setpoints, for each MW and for a whole hour."]
    if unknown:
        notes.append(
            f"RegA's mileage is taken to be the usual {plain(usual)} in {unknown} of {len(hours)} hours. "
            "Give its signal with --rega, or give --mileage-ratio."
        )
    mileages = {
        hour.start: {
            Signal.REG_A: rega.get(hour.start, usual),
            Signal.REG_D: rounded(hour.mileage_mw / capability.half_range_mw * 60 / hour.minutes, 6),
        }
        for hour in hours
    }
    return mileages, notes


def _recorded(path: Path, rules: Rulebook, options: argparse.Namespace) -> dict[datetime, Decimal]:
    with naming_file(path):
        document = read_path(path, ReadOptions(time_zone=options.time_zone)).expect(Kind.SIGNAL)
        recorded = document.signal.without_ace()
    print_warnings(document.warnings)
    found = hourly_mileage(recorded.time_ms, recorded.values, rules.parameters.monitoring)
    return {start: mileage for start, mileage in found.items() if mileage is not None}
