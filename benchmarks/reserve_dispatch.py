"""A day of five-minute dispatches of RTS-GMLC: one model kept warm, against each built and solved afresh.

Run it from the top of the checkout: `python -m benchmarks.reserve_dispatch [FOLDER]`.
Both sides get the same 288 cases, and are timed in processor time. The baseline builds the same sparse model
with the same code. It is tried with three settings of HiGHS, and the quickest counts.

The target is for building and solving: from a case to every output and price. The second figure adds the
report (designations, rounding and explanations), which is the same work on both sides.
"""

import argparse
import resource
import sys
from collections.abc import Callable
from pathlib import Path
from time import process_time
from unittest.mock import patch

from core.files.rts_gmlc import read_rts_gmlc
from rules.money import ZERO
from rules.reserves.dispatch import programme
from rules.reserves.dispatch.case import Case, Requirements
from rules.reserves.dispatch.clearing import Clearing
from rules.reserves.dispatch.reporting import report
from rules.reserves.dispatch.solver import Dispatcher
from rules.reserves.dispatch.study import run_day
from tests.shared_data import SHARED

TARGET_RATIO, MOST_MEGABYTES = 5, 1000
TURN = 48

Way = Callable[[list[Case]], list[Clearing]]


def with_options(**options: object) -> Way:
    def afresh(cases: list[Case]) -> list[Clearing]:
        with patch.dict(programme.OPTIONS, options):
            return [Dispatcher().clear(case) for case in cases]

    return afresh


BASELINES = {
    "afresh": with_options(),
    "afresh with HiGHS's defaults": with_options(
        presolve="choose", simplex_scale_strategy=2, simplex_dual_edge_weight_strategy=-1
    ),
    "afresh with Devex pricing": with_options(simplex_dual_edge_weight_strategy=1),
}


def compare(label: object, cases: list[Case]) -> bool:
    """The ways take turns, four hours of cases at a time, so that a busy spell falls on all of them."""
    dispatcher = Dispatcher()
    ways = {"warm": lambda some: list(map(dispatcher.clear, some)), **BASELINES}
    seconds, with_report = dict.fromkeys(ways, 0.0), dict.fromkeys(ways, 0.0)
    gap, differing = ZERO, 0
    for first in range(0, len(cases), TURN):
        outcomes = {}
        for name, way in ways.items():
            started = process_time()
            clearings = way(cases[first : first + TURN])
            seconds[name] += process_time() - started
            outcomes[name] = list(map(report, clearings))
            with_report[name] += process_time() - started
        for warm, *others in zip(*outcomes.values(), strict=True):
            gap = max(gap, *(abs(warm.cost_per_hour - other.cost_per_hour) for other in others))
            differing += any(warm != other for other in others)

    ratio, whole = (
        min(map(times.__getitem__, BASELINES)) / times["warm"] for times in (seconds, with_report)
    )
    print(f"{f'{label}, {len(cases)} dispatches':32}{'solved':>10}{'and reported':>14}")
    for name in ways:
        print(f"  {name:30}{seconds[name]:8.2f} s{with_report[name]:12.2f} s")
    print(f"  {'quickest afresh ÷ warm':30}{ratio:8.1f} ×{whole:12.1f} ×   (target {TARGET_RATIO} ×, solved)")
    print(f"  Largest gap between objectives: ${gap:.2f}. Outcomes that differ in anything: {differing}.")
    return ratio >= TARGET_RATIO and not differing


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=SHARED / "data/rts-gmlc")
    options = parser.parse_args()
    rts = read_rts_gmlc(options.folder)
    held = [
        compare(date, [case for case, _ in run_day(rts.system, day, Requirements())])
        for date, day in rts.days.items()
    ]
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000
    print(f"Peak memory {megabytes:.0f} MB (limit {MOST_MEGABYTES:,} MB)")
    return 0 if all(held) and megabytes < MOST_MEGABYTES else 1


if __name__ == "__main__":
    sys.exit(main())
