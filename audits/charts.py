"""Plotly charts of telemetry."""

from datetime import datetime
from typing import Any

from audits.models import AuditTest
from core import formats
from core.web import charts
from rules.scoring import ENVELOPE_NAMES, HourDetail
from rules.telemetry import TICK_MS, from_ms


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
