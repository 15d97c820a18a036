"""Plotly charts of telemetry."""

from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any

import numpy as np

from audits.models import AuditReport, AuditTest
from audits.study import Study, UnitResult
from core import formats
from core.web import charts
from rules.scoring import ENVELOPE_NAMES, HourDetail
from rules.telemetry import TICK_MS, TICKS_PER_MINUTE, Floats, from_ms

# A longer study is drawn from every second, third or later sample.
MOST_POINTS = 2700


def envelope_chart(detail: HourDetail) -> charts.Chart:
    """Setpoint and output in front of the four envelopes, with each sample's score beneath."""
    trace = detail.trace
    ticks = {"x0": _wall_clock(trace.start), "dx": TICK_MS}
    times = [_wall_clock(trace.start, trace.time_at(index)) for index in range(len(trace))]
    bands = [
        charts.band(
            f"{name.capitalize()} ({key.upper()})", times, *detail.envelopes[key], f"var(--band-{key})"
        )
        for key, name in reversed(ENVELOPE_NAMES.items())
    ]
    lines = [
        _series("Setpoint", trace.setpoint_mw, "var(--text)", ticks, shape="hv", width=1.2),
        _series("Output", trace.actual_mw, charts.colour(2), ticks),
        _series("Sample score (%)", detail.sample_scores * 100, charts.colour(1), ticks, width=1.2)
        | {"yaxis": "y2", "showlegend": False},
    ]
    layout = {
        "xaxis": _time_axis(trace.start) | {"anchor": "y2"},
        "yaxis": charts.axis("Output (MW)", domain=[0.22, 1], zeroline=False),
        "yaxis2": charts.axis(
            "Score (%)", domain=[0, 0.15], range=[-8, 108], tickvals=[0, 100], fixedrange=True
        ),
    }
    if failed_at := detail.summary.failed_at:
        layout |= _marks(
            {f"Failed at {failed_at.astimezone(formats.market_zone()):%H:%M:%S}": failed_at}, trace.start
        )
    return charts.Chart("Setpoint, output and the four envelopes", [*bands, *lines], layout, is_tall=True)


def audit_test_chart(test: AuditTest) -> charts.Chart:
    readings = test.readings
    times = {"x": [_wall_clock(test.start, from_ms(ms)) for ms in readings.time_ms]}
    lines = [
        _series("Setpoint", readings.setpoint_mw, "var(--text)", times, shape="hv", width=1.2),
        _series("Output", readings.actual_mw, charts.colour(2), times),
    ]
    layout = {"xaxis": _time_axis(test.start), "yaxis": charts.axis("Output (MW)", zeroline=False)}
    return charts.Chart(
        "Setpoint and output in the test",
        lines,
        layout | _marks({"Start": test.start, "End": test.end}, test.start),
    )


def rating_chart(
    tests: Sequence[AuditTest], reports: Sequence[AuditReport], passing: Decimal
) -> charts.Chart:
    """Accepted tests' scores as dots, and the ratings as lines through the latest test of each report."""
    tested = [_wall_clock(test.start) for test in tests]
    rated = [_wall_clock(report.test.start) for report in reports]
    traces = []
    for series, (name, measure, symbol) in enumerate(
        (("Capacity", "capacity", "circle"), ("ARR", "arr", "diamond")), 1
    ):
        scores = [getattr(test, f"{measure}_score") for test in tests]
        ratings = [getattr(report, f"{measure}_rating") for report in reports]
        marker = {"color": charts.colour(series), "symbol": symbol, "size": 9}
        dots = marker | {"symbol": f"{symbol}-open", "size": 6}
        traces += [
            charts.line(f"{name} score", tested, scores, series, mode="markers", marker=dots),
            charts.line(f"{name} rating", rated, ratings, series, "hv", mode="lines+markers", marker=marker),
        ]
    style = {"color": "var(--bad)", "width": 1, "dash": "dash"}
    mark = {"type": "line", "xref": "paper", "x0": 0, "x1": 1, "y0": float(passing), "y1": float(passing)}
    layout = {
        "xaxis": charts.axis("Time of the test", type="date"),
        "yaxis": charts.axis("Percent of the offer"),
        "shapes": [mark | {"line": style, "name": "Pass mark", "showlegend": True}],
    }
    return charts.Chart("Test scores and compliance ratings over time", traces, layout)


def fleet_chart(study: Study) -> charts.Chart:
    lines = {
        "ACE": (study.ace_mw, charts.colour(6)),
        "Fleet target": (study.dispatch.target_mw, "var(--text)"),
        "Energy-neutral part": (study.dispatch.energy_neutral_mw, charts.colour(3)),
        "Fleet response": (study.response_mw, charts.colour(2)),
    }
    return _study_chart(
        "Area control error, the targets and the response", "Move from the midpoint (MW)", lines
    )


def unit_chart(result: UnitResult) -> charts.Chart:
    lines = {"Setpoint": (result.setpoint_mw, "var(--text)"), "Output": (result.actual_mw, charts.colour(2))}
    return _study_chart(f"Setpoint and output of asset {result.unit.resource.asset_id}", "Output (MW)", lines)


def _study_chart(description: str, y_title: str, lines: dict[str, tuple[Floats, str]]) -> charts.Chart:
    traces = []
    for name, (values, colour) in lines.items():
        stride = int(np.ceil(len(values) / MOST_POINTS))
        traces.append(
            _series(name, values[::stride], colour, {"x0": 0, "dx": stride / TICKS_PER_MINUTE}, width=1.3)
        )
    layout = {
        "xaxis": charts.axis("Minutes from the start", hoverformat=".1f"),
        "yaxis": charts.axis(y_title),
    }
    return charts.Chart(description, traces, layout)


def _wall_clock(anchor: datetime, instant: datetime | None = None) -> str:
    """Plotly knows no time zones. The anchor's offset is used throughout, so time never runs backwards."""
    local = anchor.astimezone(formats.market_zone()).replace(tzinfo=None)
    return (local + ((instant or anchor) - anchor)).isoformat(" ", "seconds")


def _time_axis(anchor: datetime) -> dict[str, Any]:
    zone_name = anchor.astimezone(formats.market_zone()).tzname()
    return charts.axis(f"Time ({zone_name})", type="date", tickformat="%H:%M:%S", hoverformat="%H:%M:%S")


def _series(name: str, values: Any, colour: str, x: dict[str, Any], **style: Any) -> charts.Trace:
    line = {"color": colour, "width": 1.8, **style}
    return {"type": "scatter", "mode": "lines", "name": name, "y": charts.numbers(values), "line": line, **x}


def _marks(instants: dict[str, datetime], anchor: datetime) -> dict[str, Any]:
    style = {"color": "var(--text-quiet)", "width": 1.2, "dash": "dash"}
    places = {text: _wall_clock(anchor, instant) for text, instant in instants.items()}
    return {
        "shapes": [
            {"type": "line", "x0": x, "x1": x, "yref": "paper", "y0": 0, "y1": 1, "line": style}
            for x in places.values()
        ],
        "annotations": [
            {"text": text, "x": x, "yref": "paper", "y": 1, "yanchor": "bottom", "showarrow": False}
            for text, x in places.items()
        ],
    }
