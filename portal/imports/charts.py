from core import formats
from core.web import charts
from portal.imports.reviews import Outline
from rules.telemetry import from_ms


def telemetry_chart(outline: Outline, resource: str) -> charts.Chart:
    """Plotly knows no time zones. The first reading's offset is kept, so that time never runs backwards."""
    first = from_ms(outline.time_ms[0])
    local = first.astimezone(formats.market_zone())
    times = [(local.replace(tzinfo=None) + (from_ms(ms) - first)).isoformat(" ") for ms in outline.time_ms]
    name = outline.resource or resource
    title = f"Setpoint and output of {name}" if name else "Setpoint and output"
    return charts.Chart(
        f"{title} in the first hour" if outline.is_first_hour else title,
        [
            charts.line("Setpoint", times, outline.setpoint_mw, 1),
            charts.line("Output", times, outline.actual_mw, 2),
        ],
        {
            "xaxis": charts.axis(f"Time ({local.tzname()})", type="date"),
            "yaxis": charts.axis("Power (MW)"),
        },
    )
