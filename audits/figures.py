"""The charts of the performance and audit PDFs."""

import numpy as np

from audits.models import AuditTest
from core import figures, formats
from rules.scoring import HourDetail
from rules.telemetry import TICKS_PER_MINUTE, to_ms

_BAND_COLOURS = {"wfe": "#eef1f4", "nfe": "#dde3e9", "wse": "#bcd9ec", "nse": "#8fc1e3"}


def envelope_figure(detail: HourDetail) -> str:
    trace = detail.trace
    axes = figures.new_axes(f"Minutes after {formats.clock(trace.start)}", "Output (MW)")
    minutes = np.arange(len(trace)) / TICKS_PER_MINUTE
    for key, colour in _BAND_COLOURS.items():
        axes.fill_between(minutes, *detail.envelopes[key], color=colour, linewidth=0, label=key.upper())
    axes.step(minutes, trace.setpoint_mw, where="post", color=figures.INK, linewidth=0.6, label="Setpoint")
    axes.plot(minutes, trace.actual_mw, color=figures.ORANGE, linewidth=1, label="Output")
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
