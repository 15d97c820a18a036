"""Recorded hours played again under another offer. The method is this project's, and pays nobody.

Setpoints keep their shape, and their distance from the midpoint scales with capacity. The output changes
by as much as that of a model fitted to the hour does, so its noise and faults stay in it, and the offer
that was really made gives back the real telemetry.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from rules.scoring import Capability, HourDetail
from rules.simulation import ResourceModel, ResourceState, respond
from rules.telemetry import Flags, Floats, Trace

Recorded = tuple[HourDetail, Capability]


def replayed_traces(
    offer: Capability, hours: Sequence[Recorded], fits: Sequence[tuple[ResourceModel, Flags]]
) -> Iterator[Trace]:
    """Each hour's telemetry under the offer. The hours are in order, and each has time on regulation."""
    no_noise = np.random.default_rng(0)
    previous: Trace | None = None
    real_state: ResourceState | None = None
    other_state: ResourceState | None = None
    for (detail, offered), (model, is_spent) in zip(hours, fits, strict=True):
        trace = detail.trace
        if not (previous and previous.end == trace.start and previous.on_regulation[-1]):
            real_state = other_state = None
        ticks = np.flatnonzero(trace.on_regulation)
        real_mw = np.interp(np.arange(len(trace)), ticks, trace.setpoint_mw[ticks])
        other_mw = _rescaled(real_mw, offered, offer)
        real_response_mw, real_state = respond(real_mw, model, real_state, no_noise)
        other_response_mw, other_state = respond(other_mw, model, other_state, no_noise)
        actual_mw = trace.actual_mw + np.where(is_spent, 0, other_response_mw - real_response_mw)
        previous = replace(trace, setpoint_mw=other_mw.round(3), actual_mw=actual_mw.round(3))
        yield previous


def _rescaled(setpoint_mw: Floats, offered: Capability, offer: Capability) -> Floats:
    moves_mw = (setpoint_mw - offered.midpoint_mw) * offer.capacity_mw / offered.capacity_mw
    # A setpoint that was really sent beyond a limit stays as far beyond it.
    beyond_mw = np.maximum(np.abs(setpoint_mw - offered.midpoint_mw) - offered.half_range_mw, 0)
    reach_mw = offer.half_range_mw + beyond_mw
    return offer.midpoint_mw + moves_mw.clip(-reach_mw, reach_mw)
