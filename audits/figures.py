"""The charts of the performance and audit PDFs."""

import numpy as np

from audits.hour_lines import HourLines
from audits.models import AuditTest
from audits.queries.months import Month
from core import figures, formats
from rules.scoring import HourDetail
from rules.telemetry import TICKS_PER_MINUTE, to_ms

_BAND_COLOURS = {"wfe": "#eef1f4", "nfe": "#dde3e9", "wse": "#bcd9ec", "nse": "#8fc1e3"}


def hour_figure(detail: HourDetail, drawn: HourLines) -> str:
    trace = detail.trace
    # Three hours fit on a page, or two that have a table of windows.
    height_in = 1.7 if detail.windows else 2.3
    axes = figures.new_axes(
        f"Minutes after {formats.clock(trace.start)}", drawn.axis_title, height_in=height_in
    )
    minutes = np.arange(len(trace)) / TICKS_PER_MINUTE
    for key, colour in _BAND_COLOURS.items() if detail.envelopes else ():
        axes.fill_between(minutes, *detail.envelopes[key], color=colour, linewidth=0, label=key.upper())
    axes.step(minutes, drawn.asked[1], where="post", color=figures.INK, linewidth=0.6, label=drawn.asked[0])
    for line, colour in ((drawn.paid, figures.BLUE), (drawn.given, figures.ORANGE)):
        if line:
            axes.plot(minutes, line[1], color=colour, linewidth=1, label=line[0])
    if failed_at := detail.summary.failed_at:
        minute = (failed_at - trace.start).total_seconds() / 60
        axes.axvline(minute, color=figures.QUIET, linestyle="--", linewidth=0.8, label="Failure")
    axes.set_xlim(0, 60)
    return figures.as_data_url(axes)


def audit_test_figure(test: AuditTest) -> str:
    readings = test.readings
    axes = figures.new_axes(f"Minutes after {formats.moment(test.start)}", "Output (MW)", height_in=2.3)
    minutes = (readings.time_ms - to_ms(test.start)) / 60_000
    length = (test.end - test.start).total_seconds() / 60
    axes.axvspan(0, length, color=_BAND_COLOURS["wfe"], linewidth=0, zorder=0, label="Qualifying interval")
    axes.step(minutes, readings.setpoint_mw, where="post", color=figures.INK, linewidth=0.8, label="Setpoint")
    axes.plot(minutes, readings.actual_mw, color=figures.ORANGE, linewidth=1.2, label="Output")
    return figures.as_data_url(axes)


def calendar_figure(month: Month) -> str:
    """Each hour's score by day and hour ending. Lower is darker, and a cross marks a failure."""
    axes = figures.new_axes("Day of the month", "Hour ending", height_in=2.9)
    cells = [[float(cell.percent or 0) if cell else np.nan for cell in day.cells] for day in month.days]
    days, hours = np.arange(1, len(cells) + 1), np.arange(len(month.labels))
    mesh = axes.pcolormesh(
        days,
        hours,
        np.transpose(cells),
        cmap="YlOrBr_r",
        vmin=60,
        vmax=105,
        edgecolors="white",
        linewidth=0.4,
    )
    failures = [
        (day.date.day, row)
        for day in month.days
        for row, cell in enumerate(day.cells)
        if cell and cell.failed_at
    ]
    if failures:
        x, y = np.transpose(failures)
        axes.scatter(x, y, marker="x", s=14, color=figures.BLUE, label="Failed")
    axes.grid(False)
    axes.set_xticks(days)
    axes.set_yticks(hours[::2], month.labels[::2])
    axes.invert_yaxis()
    scale = axes.figure.colorbar(mesh, ax=axes, pad=0.01, extend="min", boundaries=np.arange(55, 101, 5))
    scale.set_label("Score (%)", fontsize=8, color=figures.QUIET)
    scale.ax.tick_params(labelsize=7.5, colors=figures.QUIET, length=2)
    return figures.as_data_url(axes)
