"""How load pays for an hour (Market Rule 1 §III.3.2.2 as it stood before 2015)."""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal

from rules.isone import hourly_charges
from rules.legacy.line_kinds import (
    MAKE_WHOLE,
    MAKE_WHOLE_BY_LOAD,
    MAKE_WHOLE_CHARGE,
    OPPORTUNITY_CREDIT,
    SERVICE_CREDIT,
    TIME_CREDIT,
)
from rules.money import ZERO, plain, rounded
from rules.operating_day import SECONDS_PER_HOUR
from rules.pools import no_load, total_of_kind
from rules.settlement import Assignment, Calculation, Cause, MarketHour

_PLACES = 4
_SUBJECT = "make_whole"


def charge_hour(hour: MarketHour, credits: Sequence[Calculation]) -> list[Calculation]:
    """The two credits go by load share, and the make-whole by net purchases.

    If nobody is a net purchaser, the make-whole goes by load share too, so that the hour still balances.
    """
    charges = hourly_charges.charge_hour(hour, credits, (TIME_CREDIT, SERVICE_CREDIT))
    if not (amount := -total_of_kind(credits, MAKE_WHOLE, OPPORTUNITY_CREDIT)):
        return charges
    if not any(hour.loads.values()):
        raise no_load()
    weights, notes = net_purchases(hour)
    kind = MAKE_WHOLE_CHARGE
    if not any(weights.values()):
        kind, weights = MAKE_WHOLE_BY_LOAD, dict(hour.loads)
        notes = dict.fromkeys(weights, "Nobody was a net purchaser, so the make-whole goes by load share.")
    amounts = {kind.code: amount}
    return [
        *charges,
        Calculation(None, amounts, weights, notes=notes, subject=_SUBJECT, shared_by=Cause.NET_PURCHASES),
    ]


def net_purchases(hour: MarketHour) -> tuple[dict[int, Decimal], dict[int, str]]:
    """By participant, the MW of its obligation that it did not self-schedule, and how they are worked."""
    total_mw = rounded(sum(map(_time_on_regulation_mw, hour.assignments), ZERO), _PLACES)
    total_mwh = sum(hour.loads.values(), ZERO)
    self_scheduled_mw: dict[int, Decimal] = defaultdict(Decimal)
    for unit in (each for each in hour.assignments if each.takes_the_price):
        for owner, percent in unit.owners.items():
            self_scheduled_mw[owner] += _time_on_regulation_mw(unit) * percent / 100
    purchases, notes = {}, {}
    for pk, load_mwh in hour.loads.items():
        obligation_mw = rounded(load_mwh * total_mw / total_mwh, _PLACES)
        own_mw = rounded(self_scheduled_mw[pk], _PLACES)
        purchases[pk] = max(ZERO, obligation_mw - own_mw)
        notes[pk] = (
            f"Obligation = load share × all time-on-regulation MW = {plain(load_mwh)} MWh ÷ "
            f"{plain(total_mwh)} MWh × {plain(total_mw)} MW = {plain(obligation_mw)} MW. "
            f"Net purchase = max(0, obligation − own self-scheduled MW) = max(0, {plain(obligation_mw)} MW − "
            f"{plain(own_mw)} MW) = {plain(purchases[pk])} MW."
        )
    return purchases, notes


def _time_on_regulation_mw(unit: Assignment) -> Decimal:
    return unit.seconds * unit.adjusted_capacity_mw / SECONDS_PER_HOUR
