"""Scoring speed against a plain-Python statement of the rule, and the size of stored telemetry.

Run it from the top of the checkout: `python -m benchmarks.scoring [--resources 60] [--days 30]`.
Times are processor time on one core. No database is involved.
"""

import argparse
from collections.abc import Callable, Iterator
from datetime import UTC, datetime
from math import isclose
from statistics import median
from time import process_time

import numpy as np

from audits.codec import pack, unpack
from rules.isone.dispatch import AgcTuning, Unit, fleet_targets, setpoints
from rules.isone.scoring import score_hour
from rules.operating_day import HOUR
from rules.resources import DispatchMethod
from rules.scoring import Capability, HourScore, MonitoringParameters
from rules.simulation import ResourceModel, respond, simulated_ace
from rules.telemetry import TICK_MS, TICKS_PER_HOUR, Readings, Trace, by_hour, join, sample, to_ms
from tests.rules.plain_scoring import plain_hours

START = datetime(2026, 6, 1, tzinfo=UTC)
PARAMETERS = MonitoringParameters()
FLEET = {
    "generator": (Unit(Capability(10, 200, 100)), ResourceModel(20, 10, 0.3)),
    "late generator": (Unit(Capability(4, 340, 300), deadband_mw=1), ResourceModel(160, 4, 0.5)),
    "battery": (Unit(Capability(120, 10, -10, DispatchMethod.ENC)), ResourceModel(4, 120, 0.05, 10, 0.9)),
    "flywheel": (Unit(Capability(60, 3, -3, DispatchMethod.ENT)), ResourceModel(4, 60, 0.02, 1, 0.9)),
}


def simulated_readings(hours: int) -> Iterator[Readings]:
    """Each resource's telemetry, with noise to the last kilowatt and a clock that jitters by 20 ms."""
    rng, ticks, dispatch = np.random.default_rng(1), hours * TICKS_PER_HOUR, AgcTuning()
    targets = fleet_targets(simulated_ace(ticks, rng), dispatch)
    rows_mw = setpoints(targets, [unit for unit, _ in FLEET.values()], dispatch)
    for setpoint_mw, (_, model) in zip(rows_mw, FLEET.values(), strict=True):
        time_ms = to_ms(START) + TICK_MS * np.arange(ticks) - rng.normal(500, 20, ticks).astype(np.int64)
        yield Readings(time_ms, setpoint_mw, respond(setpoint_mw, model, None, rng)[0], np.ones(ticks, bool))


def stored_traces(blobs: list[bytes]) -> Iterator[Trace]:
    """Unpack and sample one hour at a time. An hour's first ticks may need the hour before."""
    before = Readings.empty()
    for index, blob in enumerate(blobs):
        readings, start = unpack(blob), START + index * HOUR
        yield sample(join([before, readings]), start, start + HOUR, PARAMETERS, more_follow=True)
        before = readings[-1:]


def scored(traces: Iterator[Trace], capability: Capability) -> list[HourScore]:
    hours: list[HourScore] = []
    for trace in traces:
        hours.append(score_hour(trace, capability, PARAMETERS, hours[-1].carry if hours else None))
    return hours


def seconds(work: Callable[[], object]) -> float:
    started = process_time()
    work()
    return process_time() - started


def speed_ratio(traces: list[Trace], capability: Capability) -> float:
    """How many times faster `score_hour` is than the plain statement, once they are seen to agree."""
    samples = [
        row
        for trace in traces
        for row in zip(
            trace.setpoint_mw.tolist(), trace.actual_mw.tolist(), trace.on_regulation.tolist(), strict=True
        )
    ]
    offer = capability.arr_mw_per_min, capability.high_limit_mw, capability.low_limit_mw, capability.method
    offers = [offer] * len(traces)
    for ours, plain in zip(scored(iter(traces), capability), plain_hours(samples, offers), strict=True):
        # Float noise can move one of the plain statement's samples across an edge.
        if not isclose(ours.score or 0, plain.score or 0, abs_tol=1 / TICKS_PER_HOUR):
            raise SystemExit(f"The two disagree at {ours.start}: {ours.score} and {plain.score}.")
    # Time the two in turns and for about as long as each other, so that a busy machine slows both alike.
    return median(
        seconds(lambda: plain_hours(samples, offers))
        / (seconds(lambda: [scored(iter(traces), capability) for _ in range(100)]) / 100)
        for _ in range(5)
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--resources", type=int, default=60)
    parser.add_argument("--days", type=int, default=30)
    options = parser.parse_args()
    hours = 24 * options.days

    stored = []
    for (name, (unit, _)), readings in zip(FLEET.items(), simulated_readings(hours), strict=True):
        blobs = [pack(hour) for hour in by_hour(readings).values()]
        stored.append((blobs, unit.capability))
        ratio = speed_ratio(list(stored_traces(blobs[:24])), unit.capability)
        print(f"{name}: {ratio:.0f}× plain Python, {sum(map(len, blobs)) / len(readings):.2f} bytes a sample")

    def score_fleet() -> None:
        for index in range(options.resources):
            blobs, capability = stored[index % len(stored)]
            scored(stored_traces(blobs), capability)

    resource_hours = options.resources * hours
    print(f"{resource_hours:,} resource-hours unpacked, sampled and scored in {seconds(score_fleet):.1f} s")


if __name__ == "__main__":
    main()
