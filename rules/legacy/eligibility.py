"""Whether a unit that is available may be assigned in one hour (Manual M-REG)."""

from collections.abc import Iterator
from decimal import Decimal

from rules.money import plain
from rules.offers import OfferTerms, Physical
from rules.resources import ResourceFacts
from rules.selection import UnitState


def failed_tests(terms: OfferTerms, facts: ResourceFacts, state: UnitState, minutes: int) -> Iterator[str]:
    """A sentence for each test that the unit fails. An output that is not known passes."""
    if facts.is_limited_energy and not terms.self_scheduled:
        yield "A limited-energy generator is never assigned, but it may self-schedule."
    if not state.is_dispatched:
        yield "It is not being dispatched for energy."
    if not state.has_sound_telemetry:
        yield "Its telemetry is not sound."
    if state.output_mw is not None:
        yield from _out_of_reach(terms, state.output_mw, facts.manual_ramp_mw_per_min, minutes)


def _out_of_reach(
    offer: Physical, output_mw: Decimal, manual_ramp_mw_per_min: Decimal | None, minutes: int
) -> Iterator[str]:
    low_mw, high_mw = offer.low_limit_mw + offer.capacity_mw, offer.high_limit_mw - offer.capacity_mw
    away_mw = max(low_mw - output_mw, output_mw - high_mw)
    ramp = offer.arr_mw_per_min if manual_ramp_mw_per_min is None else manual_ramp_mw_per_min
    if away_mw > minutes * ramp:
        yield (
            f"At an output of {plain(output_mw)} MW it is {plain(away_mw)} MW from its band of "
            f"{plain(low_mw)} to {plain(high_mw)} MW, and in {minutes} minutes at {plain(ramp)} MW/min it "
            f"moves only {plain(minutes * ramp)} MW."
        )
