"""How a comparison's resources are taken to perform. Every rulebook meets the same imbalance and plant."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

import numpy as np

from rules.comparison.fleet import CommonOffer
from rules.offers import Physical
from rules.resources import DispatchMethod, ResourceFacts, Signal, Storage
from rules.rulebook import Rulebook
from rules.scoring import Capability, HourDetail
from rules.simulation import ResourceModel, respond, simulated_ace
from rules.telemetry import TICK, TICKS_PER_HOUR, Floats, Trace

FAST_LAG_S, SLOW_LAG_S = 4, 20

PERFORMANCE_NOTES = (
    "No telemetry is used. Each hour has one simulated area control error, which is the same under every "
    "rulebook and is scaled to the requirement.",
    f"Each resource follows its setpoints at its own rate, {FAST_LAG_S} s late if it is fast and "
    f"{SLOW_LAG_S} s late otherwise. It regulates for the whole hour and never runs out of energy. Each "
    "rulebook then scores that response by its own method.",
)


@dataclass(frozen=True, slots=True)
class Performer:
    """A selected resource: the terms that it is judged by, and the plant behind them."""

    judged: Physical
    plant: CommonOffer
    facts: ResourceFacts
    own_method: DispatchMethod

    def capability(self, rules: Rulebook) -> Capability:
        """It keeps its dispatch method if that suits its speed, and else takes the first that does."""
        allowed = rules.dispatch_methods(self.facts.type, self.facts.storage or Storage.NONE)
        suited = [each for each in allowed if (each != DispatchMethod.CON) == self.plant.is_fast] or allowed
        return Capability.of(self.judged, self.own_method if self.own_method in suited else suited[0])

    @property
    def model(self) -> ResourceModel:
        lag_s = FAST_LAG_S if self.plant.is_fast else SLOW_LAG_S
        return ResourceModel(lag_s, float(self.plant.terms.arr_mw_per_min))


def imbalance_from(start: datetime) -> Floats:
    """Area control error as a share of the requirement. It runs on, for a score that reads past its hour."""
    random = np.random.default_rng(int(start.timestamp()))
    return simulated_ace(2 * TICKS_PER_HOUR, random, drift_mw=0.5, swing_mw=0.55, trips_per_day=0)


def perform(
    rules: Rulebook, start: datetime, required_mw: Decimal, performers: Sequence[Performer]
) -> tuple[list[HourDetail], dict[Signal, Decimal]]:
    """Each performer's hour as the rulebook measures it, and the mileage of each signal."""
    if not performers:
        return [], {}
    imbalance = imbalance_from(start)[: TICKS_PER_HOUR + rules.lookahead // TICK]
    fleet = [(each.capability(rules), float(each.facts.deadband_mw)) for each in performers]
    sent, always = rules.instruct(imbalance, required_mw, fleet), np.ones(len(imbalance), np.bool_)
    details, noiseless = [], np.random.default_rng(0)
    for performer, (capability, _), setpoint_mw in zip(performers, fleet, sent.setpoints_mw, strict=True):
        actual_mw, _ = respond(setpoint_mw, performer.model, None, noiseless)
        details.append(
            rules.trace_hour(Trace(start, setpoint_mw, actual_mw, always, always), capability, None)
        )
    return details, dict(sent.mileages)
