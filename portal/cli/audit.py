"""Find the qualifying intervals in a telemetry file, score them, and rate the resource."""

import argparse
from dataclasses import asdict
from decimal import Decimal

from portal.cli.output import print_json, print_table
from portal.cli.telemetry import add_telemetry_arguments, megawatts, offered_rate, read_telemetry
from rules.audit import Rating
from rules.money import rounded
from rules.resources import capacity_mw
from rules.rulebooks import get_rulebook
from rules.scoring import Capability


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_telemetry_arguments(parser)
    parser.add_argument("--deadband", type=megawatts, default=1.0, metavar="MW", help="(default: 1)")


def run(options: argparse.Namespace) -> None:
    rules = get_rulebook(options.rulebook)
    capability = Capability(offered_rate(rules, options), options.high, options.low)
    tests = rules.find_tests_in_readings(read_telemetry(options), capability, options.deadband)
    arr, high, low = (Decimal(str(value)) for value in (capability.arr_mw_per_min, options.high, options.low))
    rating = rules.rate(tests, capacity_mw(arr, high, low), arr)
    if options.json:
        print_json({"tests": [asdict(test) for test in tests], **_as_numbers(rating)})
        return
    if not tests:
        print("The file holds no qualifying interval: no step of the full capacity that lasts five minutes.")
        return
    rate_name = rules.rate_name[0].upper() + rules.rate_name[1:]
    print_table(
        ["Start", "End", "Capacity score (%)", f"{rate_name} score (%)"],
        (
            [test.start, test.end, rounded(test.capacity_score, 1), rounded(test.arr_score, 1)]
            for test in tests
        ),
    )
    if rating.capacity_rating is None:
        print(f"\nA rating needs at least {rules.parameters.audit.fewest_tests} tests.")
        return
    print()
    print_table(
        ["", "Rating (%)", "Audited value"],
        [
            ["Capacity (MW)", rating.capacity_rating, rating.audited_capacity_mw],
            [f"{rate_name} (MW/min)", rating.arr_rating, rating.audited_arr_mw_per_min],
        ],
    )
    print(f"\nThe audit {'fails' if rating.failed else 'passes'}.")


def _as_numbers(rating: Rating) -> dict[str, float | None]:
    values = {
        "capacity_rating": rating.capacity_rating,
        "arr_rating": rating.arr_rating,
        "audited_capacity": rating.audited_capacity_mw,
        "audited_arr": rating.audited_arr_mw_per_min,
    }
    return {name: None if value is None else float(value) for name, value in values.items()}
