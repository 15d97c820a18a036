"""An hour of the forward reserve market: credits, penalties and charges (Market Rule 1 §III.9.7 to §III.9.9).

The hourly rate is never rounded. Each formula is worked in $/MW-month, and divided by the hours last.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from rules.money import ZERO, dollars, plain, to_cents
from rules.pools import shared_among
from rules.reserves.products import Product
from rules.reserves.settlement.line_kinds import (
    FAILURE_TO_ACTIVATE,
    FAILURE_TO_RESERVE,
    FORWARD_CHARGE,
    FORWARD_CREDIT,
    ZONAL_PREMIUM,
)
from rules.reserves.settlement.parameters import ReserveSettlementParameters
from rules.settlement import Calculation, Working

_RATE = "The rate is the monthly price ÷ the month's delivery hours"


@dataclass(frozen=True, slots=True)
class MissedCall:
    """The forward MW of one resource that were called and not produced, and the LMP at its node."""

    resource_name: str
    mw: Decimal
    lmp: Decimal


@dataclass(frozen=True, slots=True)
class Obligation:
    """What a holder owes of one product in one zone and hour. With no zone it is in the rest of the system.

    `monthly_price` is the zone's and `system_price` the rest of the system's, both in $/MW-month.
    """

    participant_id: int
    zone_id: int | None
    product: Product
    obligation_mw: Decimal
    delivered_mw: Decimal
    monthly_price: Decimal
    system_price: Decimal
    delivery_hours: int
    real_time_price: Decimal = ZERO
    missed_calls: Sequence[MissedCall] = ()

    @property
    def has_premium(self) -> bool:
        return self.monthly_price > self.system_price


def credit_obligation(held: Obligation, parameters: ReserveSettlementParameters) -> Calculation:
    """The credit, and each penalty that is due. They are the holder's, whoever owns the resources.

    >>> held = Obligation(1, None, Product.TMOR, Decimal(50), Decimal(40), Decimal(3200), Decimal(3200), 320)
    >>> credit_obligation(held, ReserveSettlementParameters()).amounts
    {'forward_credit': Decimal('400.00'), 'failure_to_reserve': Decimal('-150.00')}
    """
    steps = [_credit(held)]
    if held.delivered_mw < held.obligation_mw:
        steps.append(_failure_to_reserve(held, parameters.failure_to_reserve_multiple))
    if held.missed_calls:
        steps += _failure_to_activate(held, parameters.failure_to_activate_multiple)
    amounts = {step.kind: step.amount for step in steps if step.kind}
    subject = f"forward:{held.participant_id}:{held.zone_id or ''}:{held.product}"
    return Calculation(None, amounts, {held.participant_id: Decimal(100)}, steps, subject=subject)


def charge_load(
    credited: Sequence[tuple[Obligation, Calculation]],
    loads: Mapping[int, Decimal],
    zonal_loads: Mapping[int, Mapping[int, Decimal]],
) -> dict[int | None, Calculation]:
    """The credits net of penalties: each zone's premium under its id, and the system part under None.

    Loads are MWh by participant. The premium of a zone with no load stays in the system part.
    """
    if not credited:
        return {}
    net = sum((_net(calculation) for _, calculation in credited), ZERO)
    in_zones: dict[int, list[tuple[Obligation, Calculation]]] = defaultdict(list)
    for held, calculation in credited:
        if held.zone_id and held.has_premium and any(zonal_loads.get(held.zone_id, {}).values()):
            in_zones[held.zone_id].append((held, calculation))
    charges: dict[int | None, Calculation] = {}
    premiums = ZERO
    for zone_id in sorted(in_zones):
        steps = _premium(in_zones[zone_id])
        premiums -= steps[-1].amount
        charges[zone_id] = shared_among(zonal_loads[zone_id], steps, f"premium:{zone_id}")
    rest = FORWARD_CHARGE.step(
        "−(all forward credits net of penalties − the premiums that zones pay)",
        f"−({dollars(net)} − {dollars(premiums)})",
        to_cents(premiums - net),
    )
    return {None: shared_among(loads, [rest], "forward"), **charges}


def _credit(held: Obligation) -> Working:
    paid_mw = min(held.obligation_mw, held.delivered_mw)
    return FORWARD_CREDIT.step(
        f"the lesser of the obligation and delivered MW × rate. {_RATE}",
        f"min({plain(held.obligation_mw)} MW, {plain(held.delivered_mw)} MW) × {_rate(held)}",
        to_cents(paid_mw * held.monthly_price / held.delivery_hours),
    )


def _failure_to_reserve(held: Obligation, multiple: Decimal) -> Working:
    price, hours, rate = held.monthly_price, held.delivery_hours, _rate(held)
    monthly_penalty = max(multiple * price, held.real_time_price * hours - price)
    return FAILURE_TO_RESERVE.step(
        f"−(obligation − delivered MW) × the greater of {plain(multiple)} × rate, and the real-time "
        f"{held.product} price − rate",
        f"−({plain(held.obligation_mw)} MW − {plain(held.delivered_mw)} MW) × "
        f"max({plain(multiple)} × {rate}, {dollars(held.real_time_price)} − {rate})",
        to_cents((held.delivered_mw - held.obligation_mw) * monthly_penalty / hours),
    )


def _failure_to_activate(held: Obligation, multiple: Decimal) -> list[Working]:
    price, hours, rate = held.monthly_price, held.delivery_hours, _rate(held)
    steps = [
        Working(
            f"Not produced by {call.resource_name}",
            f"MW called and not produced × (rate + the greater of {plain(multiple)} × rate, and its LMP)",
            f"{plain(call.mw)} MW × ({rate} + max({plain(multiple)} × {rate}, {dollars(call.lmp)}))",
            to_cents(call.mw * (price + max(multiple * price, call.lmp * hours)) / hours),
        )
        for call in held.missed_calls
    ]
    return [*steps, FAILURE_TO_ACTIVATE.charge_for(steps)]


def _premium(credited: Sequence[tuple[Obligation, Calculation]]) -> list[Working]:
    """Holders are added up first, so that the working names none and shows none's amount apart."""
    nets: dict[tuple[Product, Decimal, Decimal], Decimal] = defaultdict(Decimal)
    for held, calculation in credited:
        nets[held.product, held.monthly_price, held.system_price] += _net(calculation)
    steps = [
        Working(
            f"Premium on {product}",
            "the zone's credits net of penalties × (its price − the rest of the system's) ÷ its price",
            f"{dollars(net)} × ({dollars(price)} − {dollars(system_price)}) ÷ {dollars(price)}",
            to_cents(net * (price - system_price) / price),
        )
        for (product, price, system_price), net in sorted(nets.items())
    ]
    return [*steps, ZONAL_PREMIUM.charge_for(steps)]


def _net(calculation: Calculation) -> Decimal:
    return sum(calculation.amounts.values(), ZERO)


def _rate(held: Obligation) -> str:
    return f"{dollars(held.monthly_price)} ÷ {held.delivery_hours}"
