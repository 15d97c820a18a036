"""ISO New England's one published example of a scored hour, and how far our envelopes lie from its own."""

import csv
from datetime import datetime

import numpy as np

from rules.isone.scoring import score_readings
from rules.scoring import Capability, MonitoringParameters
from rules.telemetry import Readings, to_ms
from tests.shared_data import shared_file

CAPABILITY = Capability(arr_mw_per_min=12.7, high_limit_mw=200, low_limit_mw=100)


def _columns(name):
    with shared_file(f"data/isone/regmon_figure6_{name}.csv").open() as file:
        rows = list(csv.DictReader(file))
    time_ms = np.array([to_ms(datetime.fromisoformat(row.pop("time"))) for row in rows])
    return time_ms, {column: np.array([float(row[column]) for row in rows]) for column in rows[0]}


def scored_hour():
    time_ms, columns = _columns("telemetry")
    readings = Readings(time_ms, columns["setpoint_mw"], columns["actual_mw"], columns["on_regulation"] == 1)
    (detail,) = score_readings(readings, CAPABILITY, MonitoringParameters())
    return detail


def edge_distances():
    """For each of the eight edges, its distance from the drawn one at each sample, in percent of capacity."""
    detail = scored_hour()
    time_ms, drawn = _columns("envelopes")
    rows = detail.trace.times_ms.searchsorted(time_ms)
    return {
        f"{name}_{side}": 100 * np.abs(edge_mw[rows] - drawn[f"{name}_{side}"]) / CAPABILITY.capacity_mw
        for name, edges_mw in detail.envelopes.items()
        for side, edge_mw in zip(("low", "high"), edges_mw, strict=True)
    }


if __name__ == "__main__":
    print(f"score {100 * scored_hour().summary.score:.2f}")
    distances = edge_distances()
    for edge, values in {**distances, "all": np.concatenate(list(distances.values()))}.items():
        median, most, largest = np.percentile(values, [50, 95, 100])
        print(f"{edge}: mean {values.mean():.1f}, median {median:.1f}, 95% {most:.1f}, largest {largest:.1f}")
