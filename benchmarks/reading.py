"""Read a month of one-second telemetry, and compare the time with a bare polars read of the clean file.

Each read runs in a fresh process, so that its peak memory is its own.
Run it from the top of the checkout: `python -m benchmarks.reading [--repeats 3]`.
"""

import argparse
import resource
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from datetime import UTC, datetime
from multiprocessing import get_context
from pathlib import Path

import numpy as np
import polars as pl

import core.files.series  # noqa: F401  (loaded here so that neither side's time includes imports)
from core.files import ReadOptions, read_path

# 31 days that take in the autumn clock change.
FIRST_AT = datetime(2026, 10, 15, 4, tzinfo=UTC)
ROWS = 31 * 86_400
CLEAN_LAYOUT = "%Y-%m-%dT%H:%M:%S%:z"
OPTIONS = {
    "clean": ReadOptions(),
    "local times": ReadOptions(),
    "historian": ReadOptions(
        columns={"setpoint_mw": "U1.SP", "actual_mw": "U1.NET"}, unit="kW", flip_sign=True
    ),
}


def month() -> pl.DataFrame:
    seconds = np.arange(ROWS)
    setpoint_mw = 150 + 40 * np.sin(seconds / 300)
    actual_mw = setpoint_mw + np.random.default_rng(1).normal(0, 1, ROWS)
    at = pl.Series((int(FIRST_AT.timestamp()) + seconds) * 1000).cast(pl.Datetime("ms", "UTC"))
    return pl.DataFrame({"time": at, "setpoint_mw": setpoint_mw.round(3), "actual_mw": actual_mw.round(3)})


def write_files(folder: Path) -> float:
    """Write the same month in three ways, and return its total output for checking the reads."""
    frame = month()
    local = pl.col("time").dt.convert_time_zone("America/New_York")
    for name, layout in ("clean", CLEAN_LAYOUT), ("local times", "%Y-%m-%d %H:%M:%S"):
        frame.with_columns(local.dt.strftime(layout), on_regulation=1).write_csv(folder / name)
    frame.select(
        local.dt.strftime("%-m/%-d/%Y %-I:%M:%S %p").alias("Timestamp"),
        (pl.col("setpoint_mw") * -1000).round().alias("U1.SP"),
        (pl.col("actual_mw") * -1000).round().alias("U1.NET"),
    ).write_csv(folder / "historian", separator=";", decimal_comma=True, line_terminator="\r\n")
    return float(frame["actual_mw"].sum())


def measure(path: Path, bare: bool, total_mw: float) -> tuple[float, float, int]:
    """Seconds, peak megabytes and the number of progress reports."""
    reports: list[float] = []
    started = time.perf_counter()
    if bare:
        # Naming the layout is quicker than having polars infer it.
        parsed = pl.col("time").str.to_datetime(CLEAN_LAYOUT, cache=False)
        frame = pl.scan_csv(path).with_columns(parsed).collect()
        seconds = time.perf_counter() - started
        time_ms, actual_mw = frame["time"].dt.epoch("ms").to_numpy(), frame["actual_mw"].to_numpy()
    else:
        readings = read_path(path, OPTIONS[path.name], reports.append).telemetry[""]
        seconds = time.perf_counter() - started
        time_ms, actual_mw = readings.time_ms, readings.actual_mw
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000
    times_match = np.array_equal(time_ms, (int(FIRST_AT.timestamp()) + np.arange(ROWS)) * 1000)
    if not times_match or abs(actual_mw.sum() - total_mw) > 0.001:
        raise SystemExit(f"The {path.name} file was misread.")
    return seconds, peak_mb, len(reports)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="the fastest of these is shown")
    repeats = parser.parse_args().repeats
    pool = ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1)
    with tempfile.TemporaryDirectory() as folder, pool:
        total_mw = pool.submit(write_files, Path(folder)).result()
        cases = [("clean", True), *((name, False) for name in OPTIONS)]
        rounds = [
            [pool.submit(measure, Path(folder, name), bare, total_mw).result() for name, bare in cases]
            for _ in range(repeats)
        ]
    results = list(zip(*rounds, strict=True))
    bare_seconds = min(results[0])[0]
    print(f"{ROWS:,} rows{'seconds':>22}{'ratio':>8}{'peak MB':>9}{'progress reports':>18}")
    for (name, bare), runs in zip(cases, results, strict=True):
        seconds, _, reports = min(runs)
        peak_mb = max(peak for _, peak, _ in runs)
        title = f"{'polars' if bare else 'reader'}, {name}"
        print(f"{title:28}{seconds:8.2f}{seconds / bare_seconds:8.2f}{peak_mb:9.0f}{reports:18}")


if __name__ == "__main__":
    main()
