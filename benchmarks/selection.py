"""Selection speed against HiGHS at zero gap, solved once and then again without each winner.

Run it from the top of the checkout: `python -m benchmarks.selection [--offers 60] [--hours 168]`.
Every hour has a fleet and a requirement of its own. Ours is the processor time of a whole
`regportal clear` process, with its start-up and file reading. The baseline's is its solving alone.
"""

import argparse
import csv
import json
import os
import subprocess
import sys
from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time
from typing import Any

from rules.operating_day import EASTERN, HOUR, day_of, hour_label
from rules.selection import Candidate, Requirement, SelectionParameters
from tests.rules import selection_fleets as fleets
from tests.rules import selection_oracles as oracles

Hour = tuple[list[Candidate], Requirement]

START = datetime(2026, 6, 1, 4, tzinfo=UTC)
KINDS = ("mixed", "round_prices", "near_equal", "identical", "all_free")
PARAMETERS = SelectionParameters()
OFFER_COLUMNS = (
    "date hour_ending resource arr high_limit low_limit capacity_price service_price "
    "service_factor derate_factor opportunity_cost submitted_at"
)
REQUIREMENT_COLUMNS = "date hour_ending capacity_mw service_mw energy_price"


def write_files(hours: list[Hour], folder: Path) -> list[Path]:
    offers: list[list[Any]] = [OFFER_COLUMNS.split()]
    requirements: list[list[Any]] = [REQUIREMENT_COLUMNS.split()]
    for number, (candidates, need) in enumerate(hours):
        when = day_of(START + number * HOUR, EASTERN), hour_label(START + number * HOUR, EASTERN)
        requirements.append([*when, need.capacity_mw, need.service_mw, need.energy_price])
        for each in candidates:
            physical = each.arr_mw_per_min, 2 * each.capacity_mw, 0
            prices = each.capacity_price, each.service_price
            others = each.service_factor, each.derate_factor, each.opportunity_cost, each.submitted_at
            offers.append([*when, each.resource, *physical, *prices, *others])
    paths = [folder / "offers.csv", folder / "requirements.csv"]
    for path, rows in zip(paths, [offers, requirements], strict=True):
        with path.open("w", newline="") as file:
            csv.writer(file).writerows(rows)
    return paths


def cleared(hours: list[Hour]) -> tuple[list[dict[str, Any]], float, float]:
    """The command's answers, its processor seconds, and its peak memory in MB."""
    with TemporaryDirectory() as folder:
        program = Path(sys.executable).with_name("regportal")
        command = [program, "clear", *write_files(hours, Path(folder)), "--json"]
        with (Path(folder) / "answers").open("w+") as answers:
            process = subprocess.Popen(command, stdout=answers)
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            if process.returncode:
                sys.exit("regportal clear failed.")
            answers.seek(0)
            return json.load(answers)["hours"], usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def baseline(hour: Hour, answer: dict[str, Any]) -> tuple[float, bool]:
    """The baseline's processor seconds, and whether the objective, savings and prices all agree.

    HiGHS has no tie rule, so it is solved again without each of our winners, not each of its own.
    """
    inputs = *hour, PARAMETERS
    ours = {each["resource"]: Decimal(each["savings"]) for each in answer["selected"]}
    began = process_time()
    least = oracles.least_objective(oracles.highs, *inputs)
    savings = {name: oracles.least_objective(oracles.highs, *inputs, without=name) - least for name in ours}
    seconds = process_time() - began

    capacity_price, service_price = oracles.prices(
        [each for each in hour[0] if each.resource in ours], savings
    )
    return seconds, (
        least == Decimal(answer["objective"]) == oracles.objective(ours, *inputs)
        and savings == ours
        and abs(capacity_price - Decimal(answer["capacity_price"])) <= Decimal("0.0000005")
        and service_price == Decimal(answer["service_price"])
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--offers", type=int, default=60)
    parser.add_argument("--hours", type=int, default=168)
    parser.add_argument("--fleets", nargs="+", choices=KINDS, default=KINDS[:2])
    parser.add_argument(
        "--every", type=int, default=1, help="run the baseline on every Nth hour, and scale up"
    )
    options = parser.parse_args()

    for kind in options.fleets:
        hours = []
        for seed in range(options.hours):
            candidates = fleets.fleet(getattr(fleets, kind), options.offers, seed)
            hours.append((candidates, fleets.requirement_for(candidates, seed)))
        # Compile first, as an installed portal has done already.
        cleared([(hours[0][0][:2], hours[0][1])])
        answers, seconds, peak_mb = cleared(hours)
        checks = [baseline(hours[n], answers[n]) for n in range(0, len(hours), options.every)]
        baseline_seconds = sum(taken for taken, _ in checks) * len(hours) / len(checks)
        print(
            f"{kind}, {options.offers} offers, {len(hours)} hours: {seconds:.2f} s against "
            f"{baseline_seconds:.1f} s, {baseline_seconds / seconds:.1f}×, {peak_mb:.0f} MB; "
            f"{sum(each['proven_optimal'] for each in answers)} proven; "
            f"{sum(same for _, same in checks)} of {len(checks)} the same as HiGHS",
            flush=True,
        )


if __name__ == "__main__":
    main()
