"""Simulated telemetry: setpoints for the selected resources, and how each follows them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from decimal import Decimal

import numpy as np

from market.models import Award
from portal.demo.conditions import Conditions, random_for
from portal.demo.fleet import PLANTS, Plant
from rules.comparison.performing import imbalance_from
from rules.isone.dispatch import (
    AgcTuning,
    ControllerState,
    Unit,
    fleet_targets,
    setpoints,
    signal_setpoints,
)
from rules.isone.scoring import score_readings
from rules.money import ZERO
from rules.operating_day import HOUR
from rules.resources import ResourceType, Signal
from rules.scoring import Capability, MonitoringParameters
from rules.simulation import ResourceState, respond, simulated_ace
from rules.telemetry import (
    TICK_MS,
    TICKS_PER_HOUR,
    TICKS_PER_MINUTE,
    Flags,
    Floats,
    Integers,
    Readings,
    to_ms,
)

_DISPATCH = AgcTuning()


@dataclass
class Turn:
    """One resource's hour, which an incident may alter before it is recorded."""

    plant: Plant
    capability: Capability
    setpoint_mw: Floats
    state: ResourceState | None
    random: np.random.Generator

    def follow(self, *, attentive: bool = False) -> tuple[Floats, ResourceState]:
        """An operator who is watching keeps the output from wandering."""
        actual_mw, state = respond(self.setpoint_mw, self.plant.model, self.state, self.random)
        swing_mw = 0 if attentive else self.plant.wander_mw * self.random.uniform(0.3, 2)
        minutes = np.arange(len(actual_mw)) / TICKS_PER_MINUTE
        # Whole half-waves, so that each hour meets the next.
        waves = [np.sin(np.pi * minutes / 60 * count) for count in self.random.integers(2, 18, 2)]
        return actual_mw + swing_mw * (waves[0] - waves[1]) / 2, state


Play = Callable[[Turn], tuple[Floats, ResourceState] | None]
"""Gives the hour's output with the incident in it, or None to wait for an hour that suits it better."""


@dataclass(frozen=True)
class Incident:
    """Happens once, in the first hour from `not_before` in which the plant regulates."""

    plant: Plant
    not_before: datetime
    play: Play


def instructed_test(turn: Turn) -> tuple[Floats, ResourceState]:
    """Eight steps of a little over the capacity, each held long enough to qualify as an audit test."""
    sides = np.where(np.arange(TICKS_PER_HOUR) * 8 // TICKS_PER_HOUR % 2, 1.0, -1.0)
    turn.setpoint_mw = turn.capability.midpoint_mw + sides * 0.54 * turn.capability.capacity_mw
    return turn.follow(attentive=True)


def stuck_governor(turn: Turn) -> tuple[Floats, ResourceState] | None:
    """The unit falls to below its low limit after 25 minutes, and stays there."""
    actual_mw, state = turn.follow()
    stuck = slice(25 * TICKS_PER_MINUTE, None)
    level_mw = turn.capability.low_limit_mw - 0.6 * turn.capability.capacity_mw
    falling_mw = actual_mw[stuck.start] - 0.3 * np.arange(len(actual_mw[stuck]))
    actual_mw[stuck] = np.maximum(falling_mw, level_mw) + turn.random.normal(0, 0.1, len(falling_mw))
    return actual_mw, state


def low_charge(turn: Turn) -> tuple[Floats, ResourceState] | None:
    """The battery starts nearly empty, in an hour whose setpoints drain it enough to show in its score."""
    drained = replace(turn, state=replace(turn.state or ResourceState(0), state_of_charge=0.03))
    actual_mw, state = drained.follow(attentive=True)
    ticks = np.arange(TICKS_PER_HOUR)
    readings = Readings(TICK_MS * ticks, turn.setpoint_mw, actual_mw, ticks >= 0)
    score = score_readings(readings, turn.capability, MonitoringParameters())[0].summary.score
    return (actual_mw, state) if score is not None and score < 0.9 else None


@dataclass
class ControlRoom:
    """`mileages` gathers how far each signal moved, in the hours of a market that sends two."""

    conditions: Conditions
    incidents: list[Incident] = field(default_factory=list)
    mileages: dict[datetime, Mapping[Signal, Decimal]] = field(default_factory=dict)
    _controller: ControllerState | None = None
    _states: dict[str, ResourceState] = field(default_factory=dict)

    def run_hour(self, start: datetime, awards: Sequence[Award]) -> list[Readings]:
        """An hour of telemetry for each award. A resource that the demo does not know follows well."""
        capabilities = [_capability(award) for award in awards]
        levels_mw = self._setpoints(start, awards, capabilities)
        states, self._states = self._states, {}
        time_ms = to_ms(start) + TICK_MS * np.arange(TICKS_PER_HOUR)
        readings = []
        for award, capability, setpoint_mw in zip(awards, capabilities, levels_mw, strict=True):
            plant = _plant(award)
            turn = Turn(
                plant,
                capability,
                setpoint_mw,
                states.get(plant.name),
                random_for(start, 3, award.resource.asset_id),
            )
            actual_mw, state = self._incident(start, turn) or turn.follow()
            # Operators trade their stores back to half full between hours.
            self._states[plant.name] = replace(state, state_of_charge=0.5)
            readings.append(
                Readings(time_ms, turn.setpoint_mw.round(2), actual_mw.round(2), _is_assigned(award, time_ms))
            )
        return readings

    def _setpoints(
        self, start: datetime, awards: Sequence[Award], capabilities: list[Capability]
    ) -> list[Floats]:
        if awards and not (rules := awards[0].resource.market.rules_at(start)).follows_ace:
            assigned_mw = sum((award.adjusted_capacity_mw for award in awards), ZERO)
            imbalance = imbalance_from(start)[:TICKS_PER_HOUR]
            sent = rules.instruct(imbalance, assigned_mw, [(each, 0) for each in capabilities])
            self.mileages[start] = sent.mileages
            return list(sent.setpoints_mw)
        signal, recorded = self.conditions.signal, self.conditions.recorded_signal(start)
        if signal and recorded is not None and not signal.is_ace:
            return [signal_setpoints(recorded, capability) for capability in capabilities]
        if recorded is None:
            scale_mw = sum(capability.capacity_mw for capability in capabilities)
            recorded = simulated_ace(
                TICKS_PER_HOUR, random_for(start, 2), drift_mw=0.5 * scale_mw, swing_mw=0.55 * scale_mw
            )
        targets = fleet_targets(recorded, _DISPATCH, self._controller)
        self._controller = targets.state
        units = [
            Unit(each, float(award.resource.deadband_mw))
            for award, each in zip(awards, capabilities, strict=True)
        ]
        return list(setpoints(targets, units, _DISPATCH)) if units else []

    def _incident(self, start: datetime, turn: Turn) -> tuple[Floats, ResourceState] | None:
        for incident in self.incidents:
            if (
                incident.plant == turn.plant
                and incident.not_before <= start
                and (played := incident.play(turn))
            ):
                self.incidents.remove(incident)
                return played
        return None


def signing_off(award: Award) -> Readings:
    """The reading that ends a stretch on regulation. Without it the last one would stand for a few ticks."""
    level_mw = np.array([_capability(award).midpoint_mw])
    return Readings(np.array([to_ms(award.start + HOUR)]), level_mw, level_mw, np.array([False]))


def _is_assigned(award: Award, time_ms: Integers) -> Flags:
    return np.any(
        [(to_ms(start) <= time_ms) & (time_ms < to_ms(end)) for start, end in award.periods], axis=0
    )


def _capability(award: Award) -> Capability:
    resource, market = award.resource, award.resource.market
    terms = market.rules_at(award.start).judged_terms(award.offer, award.adjusted_capacity_mw)
    return Capability.of(terms, resource.dispatch_method_on(market.day_of(award.start)))


def _plant(award: Award) -> Plant:
    offer, resource = award.offer, award.resource
    limits_mw = float(offer.low_limit_mw), float(offer.high_limit_mw)
    stand_in = Plant(
        resource.name,
        "",
        ResourceType(resource.type),
        limits_mw,
        float(offer.arr_mw_per_min),
        (0, 0, 0),
    )
    return PLANTS.get(resource.name, stand_in)
