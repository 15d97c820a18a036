"""A day of `pjm-2015` scores for a fleet, against a plain numpy loop over windows and lags.

Run it from the top of the checkout: `python -m benchmarks.pjm_scoring [--resources 60] [--signal FILE]`.
Times are processor time on one core. Both sides start from four-second samples, and must agree.
"""

import argparse
from datetime import UTC, datetime
from pathlib import Path
from time import process_time

import numpy as np

from core.files import Kind, read_path
from rules.operating_day import HOUR, hours_between
from rules.rulebooks import get_rulebook
from rules.scoring import Capability
from rules.simulation import ResourceModel, respond, simulated_ace
from rules.telemetry import TICK_MS, TICKS_PER_HOUR, Floats, Trace
from tests.rules.plain_pjm_scoring import plain_parts

START = datetime(2026, 6, 1, tzinfo=UTC)
TICKS = 24 * TICKS_PER_HOUR
RULES = get_rulebook("pjm-2015")


def day_of_signal(path: Path | None, rng: np.random.Generator) -> Floats:
    if path is None:
        return simulated_ace(TICKS, rng, drift_mw=0.3, swing_mw=0.5, trips_per_day=0).clip(-1, 1)
    signal = read_path(path).expect(Kind.SIGNAL).signal
    return np.interp(signal.time_ms[0] + TICK_MS * np.arange(TICKS), signal.time_ms, signal.values)


def simulated_hours(signal: Floats, rng: np.random.Generator) -> tuple[Capability, list[Trace]]:
    """One resource, anywhere from a prompt battery to a unit that is four minutes late and slow."""
    assigned_mw = float(rng.integers(1, 50))
    model = ResourceModel(rng.uniform(0, 240), assigned_mw * rng.uniform(0.2, 6), assigned_mw / 100)
    setpoint_mw, always = 100 + assigned_mw * signal, np.ones(TICKS, np.bool_)
    actual_mw = respond(setpoint_mw, model, None, rng)[0]
    day = Trace(START, setpoint_mw.round(3), actual_mw.round(3), always, always)
    hours = [day.between(start, start + HOUR + RULES.lookahead) for start in hours_between(START, day.end)]
    return Capability(assigned_mw / 5, 100 + assigned_mw, 100 - assigned_mw), hours


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--resources", type=int, default=60)
    parser.add_argument("--signal", type=Path, help="a day of a real signal (default: a simulated one)")
    options, rng = parser.parse_args(), np.random.default_rng(1)
    signal = day_of_signal(options.signal, rng)
    fleet = [simulated_hours(signal, rng) for _ in range(options.resources)]
    RULES.score_hour(fleet[0][1][0], fleet[0][0], None)  # Loads the compiled loop.

    ours_s = plain_s = widest = 0.0
    # The two take turns, so that a busy machine slows both alike.
    for offer, hours in fleet:
        started = process_time()
        ours = [list(RULES.score_hour(hour, offer, None).parts.values()) for hour in hours]
        between = process_time()
        plain = [
            plain_parts(hour.setpoint_mw, hour.actual_mw, hour.on_regulation, 100, offer.capacity_mw)[0]
            for hour in hours
        ]
        ours_s, plain_s = ours_s + between - started, plain_s + process_time() - between
        widest = max(widest, np.abs(np.subtract(ours, plain)).max())
    if not widest < 1e-9:
        raise SystemExit(f"The two disagree: a part differs by {widest:g}.")
    print(
        f"{24 * len(fleet):,} resource-hours in {ours_s:.2f} s, and {plain_s:.1f} s by the plain loop: "
        f"{plain_s / ours_s:.0f}×. No part differs by more than {widest:.0e}."
    )


if __name__ == "__main__":
    main()
