"""What the chart of an hour draws, alike in a page and in a PDF."""

from dataclasses import dataclass

from rules.scoring import Capability, HourDetail, Yardstick
from rules.telemetry import Floats


@dataclass(frozen=True, eq=False)
class HourLines:
    """Each line is its name and its MW. `paid` shows where mileage comes from, if there is no score."""

    description: str
    axis_title: str
    asked: tuple[str, Floats]
    given: tuple[str, Floats]
    paid: tuple[str, Floats] | None = None


def lines_of(detail: HourDetail, capability: Capability, yardstick: Yardstick) -> HourLines:
    trace = detail.trace
    if yardstick.has_parts:
        signal_mw, response_mw = (mw - capability.midpoint_mw for mw in (trace.setpoint_mw, trace.actual_mw))
        lines = ("Signal", signal_mw), ("Response", response_mw)
        return HourLines("The signal and the response", "From the base point (MW)", *lines)
    lines = ("Setpoint", trace.setpoint_mw), ("Output", trace.actual_mw)
    if yardstick.has_envelopes:
        return HourLines("Setpoint, output and the four envelopes", "Output (MW)", *lines)
    return HourLines("Setpoint and output", "Output (MW)", *lines, ("At the offered rate", detail.perfect_mw))
