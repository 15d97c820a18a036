"""Plotly charts of telemetry."""

from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any

import numpy as np
from django.utils.text import capfirst

from audits.hour_lines import HourLines
from audits.models import AuditReport, AuditTest
from audits.queries.history import History
from audits.study import Study, UnitResult
from core import formats
from core.web import charts
from rules.intervals import INTERVAL
from rules.scoring import ENVELOPE_NAMES, HourDetail
from rules.telemetry import TICK_MS, TICKS_PER_MINUTE, Floats, from_ms
from rules.three_part import Part

# A longer study is drawn from every second, third or later sample.
MOST_POINTS = 2700


def hour_chart(detail: HourDetail, drawn: HourLines) -> charts.Chart:
    """What was asked and given, in front of any envelopes, with any scores beneath."""
    trace = detail.trace
    ticks = {"x0": _wall_clock(trace.start), "dx": TICK_MS}
    times = [_wall_clock(trace.start, trace.time_at(index)) for index in range(len(trace))]
    bands = [
        charts.band(
            f"{name.capitalize()} ({key.upper()})", times, *detail.envelopes[key], f"var(--band-{key})"
        )
        for key, name in reversed(ENVELOPE_NAMES.items())
        if detail.envelopes
    ]
    lines = [
        _series(*drawn.asked, "var(--text)", ticks, shape="hv", width=1.2),
        *([_series(*drawn.paid, charts.colour(1), ticks, width=1.2)] if drawn.paid else []),
        _series(*drawn.given, charts.colour(2), ticks),
    ]
    layout = {"xaxis": _time_axis(trace.start), "yaxis": charts.axis(drawn.axis_title, zeroline=False)}
    if beneath := _scores_beneath(detail, ticks):
        lines += [each | {"yaxis": "y2"} for each in beneath]
        layout["xaxis"]["anchor"], layout["yaxis"]["domain"] = "y2", [0.22, 1]
        layout["yaxis2"] = charts.axis(
            "Score (%)", domain=[0, 0.15], range=[-8, 108], tickvals=[0, 100], fixedrange=True
        )
    if failed_at := detail.summary.failed_at:
        layout |= _marks(
            {f"Failed at {failed_at.astimezone(formats.market_zone()):%H:%M:%S}": failed_at}, trace.start
        )
    return charts.Chart(drawn.description, [*bands, *lines], layout, is_tall=True)


def _scores_beneath(detail: HourDetail, ticks: dict[str, Any]) -> list[charts.Trace]:
    if detail.envelopes:
        scores = _series("Sample score (%)", detail.sample_scores * 100, charts.colour(1), ticks, width=1.2)
        return [scores | {"showlegend": False}]
    middles = [_wall_clock(detail.trace.start, window.start + INTERVAL / 2) for window in detail.windows]
    return [
        charts.bars(
            f"{part.capitalize()} (%)",
            middles,
            [100 * getattr(each, part) for each in detail.windows],
            series,
        )
        for part, series in zip(Part, (1, 3, 4), strict=True)
        if middles
    ]


def history_chart(history: History) -> charts.Chart:
    """Each hour's score as a dot, and the historic score as a line."""
    times = [_wall_clock(step.start) for step in history.trend]
    dots: dict[str, Any] = {"mode": "markers", "marker": {"color": charts.colour(2), "size": 5}}
    traces = [
        charts.line("Hourly score", times, [step.score_percent for step in history.trend], 2, **dots),
        charts.line("Historic score", times, [step.historic_percent for step in history.trend], 1),
    ]
    layout = {
        "xaxis": charts.axis("Start of the hour", type="date"),
        "yaxis": charts.axis("Score (%)", range=[-4, 104]),
        "shapes": [_threshold("Disqualified below", 100 * history.rule.disqualifying_score)],
    }
    return charts.Chart("Hourly scores and the historic score over time", traces, layout)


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
    tests: Sequence[AuditTest], reports: Sequence[AuditReport], passing: Decimal, rate_name: str
) -> charts.Chart:
    """Accepted tests' scores as dots, and the ratings as lines through the latest test of each report."""
    tested = [_wall_clock(test.start) for test in tests]
    rated = [_wall_clock(report.test.start) for report in reports]
    traces = []
    for series, (name, measure, symbol) in enumerate(
        (("Capacity", "capacity", "circle"), (capfirst(rate_name), "arr", "diamond")), 1
    ):
        scores = [getattr(test, f"{measure}_score") for test in tests]
        ratings = [getattr(report, f"{measure}_rating") for report in reports]
        marker = {"color": charts.colour(series), "symbol": symbol, "size": 9}
        dots = marker | {"symbol": f"{symbol}-open", "size": 6}
        traces += [
            charts.line(f"{name} score", tested, scores, series, mode="markers", marker=dots),
            charts.line(f"{name} rating", rated, ratings, series, "hv", mode="lines+markers", marker=marker),
        ]
    layout = {
        "xaxis": charts.axis("Time of the test", type="date"),
        "yaxis": charts.axis("Percent of the offer"),
        "shapes": [_threshold("Pass mark", passing)],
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


def _threshold(name: str, level: Decimal) -> dict[str, Any]:
    place = {"xref": "paper", "x0": 0, "x1": 1, "y0": float(level), "y1": float(level)}
    style = {"color": "var(--bad)", "width": 1, "dash": "dash"}
    return {"type": "line", **place, "line": style, "name": name, "showlegend": True}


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
