"""What a resource is paid for an hour (PJM's presentation on regulation clearing and the benefits factor).

Settlement uses real MW. The benefits factor plays no part in it.
"""

from dataclasses import dataclass, replace
from decimal import Decimal

from rules.isone.hourly_credits import calculation_of, cost_alone, with_rates
from rules.money import ZERO, dollars, plain, rounded, to_cents
from rules.operating_day import SECONDS_PER_HOUR
from rules.pjm.line_kinds import CAPABILITY_CREDIT, MAKE_WHOLE, PERFORMANCE_CREDIT
from rules.resources import Signal
from rules.settlement import (
    Assignment,
    Basis,
    Calculation,
    Credits,
    Delivery,
    MarketHour,
    PjmSettlementParameters,
    SettlementParameters,
    Working,
)
from rules.whole_hour import delivery_of, shortfall_values, topped_up, why_not_made_whole

_CREDITS = (CAPABILITY_CREDIT, PERFORMANCE_CREDIT)


@dataclass(frozen=True, slots=True)
class _Mileage:
    """Of the signal that a resource follows, per MW, and that over RegA's."""

    own: Decimal
    ratio: Decimal
    values: str


def credits_for(delivery: Delivery, parameters: PjmSettlementParameters) -> Credits:
    """The capability and performance credits, and the make-whole of a pool-scheduled resource.

    >>> from rules.settlement import Performance
    >>> hour = Performance(3600, ZERO, Decimal("0.9"))
    >>> moved = {Signal.REG_A: Decimal(5), Signal.REG_D: Decimal(15)}
    >>> prices = Decimal(20), Decimal(2)
    >>> fast = Delivery(Decimal(10), hour, *prices, signal=Signal.REG_D, signal_mileages=moved)
    >>> paid = credits_for(fast, PjmSettlementParameters())
    >>> paid.capacity_credit, paid.service_credit
    (Decimal('180.00'), Decimal('54.00'))
    """
    if delivery.performance.score < parameters.lowest_paid_score:
        return topped_up(ZERO, ZERO, ZERO, ZERO)
    mileage = _mileage(delivery, parameters)
    return topped_up(
        _value(delivery, delivery.capacity_price),
        _value(delivery, mileage.ratio * delivery.service_price),
        _value(delivery, delivery.capacity_offer + mileage.own * delivery.service_offer),
        delivery.opportunity_cost,
    )


def credit_hour(
    hour: MarketHour, parameters: PjmSettlementParameters, general: SettlementParameters
) -> list[Calculation]:
    """One calculation for each assignment, in the same order."""
    calculations = []
    for assignment, [prices] in with_rates(hour):
        delivery, opportunity = delivery_of(assignment, prices, hour.signal_mileages)
        paid = credits_for(delivery, parameters)
        if delivery.performance.score < parameters.lowest_paid_score:
            steps = _unpaid_steps(delivery, parameters)
        else:
            mileage = _mileage(delivery, parameters)
            steps = _credit_steps(assignment, delivery, paid, mileage)
            steps += _make_whole_steps(assignment, delivery, paid, mileage, opportunity, general)
        perfect = replace(delivery, performance=replace(delivery.performance, score=Decimal(1)))
        best = credits_for(perfect, parameters)
        lost = best.capacity_credit + best.service_credit - paid.capacity_credit - paid.service_credit
        calculations.append(calculation_of(assignment, steps, _CREDITS, lost))
    return calculations


def _mileage(delivery: Delivery, parameters: PjmSettlementParameters) -> _Mileage:
    """The floor lifts RegA's mileage above the line as well as below it, so RegA's ratio is always 1."""
    floor, moved = parameters.rega_mileage_floor, delivery.signal_mileages
    rega = moved.get(Signal.REG_A, ZERO)
    floored = f"max({plain(rega)}, {plain(floor)})"
    if delivery.signal != Signal.REG_D:
        return _Mileage(rega, Decimal(1), f"{floored} ÷ {floored}")
    own = moved[Signal.REG_D]
    return _Mileage(own, rounded(own / max(rega, floor), 6), f"{plain(own)} ÷ {floored}")


def _unpaid_steps(delivery: Delivery, parameters: PjmSettlementParameters) -> list[Working]:
    score, least = plain(delivery.performance.score), plain(parameters.lowest_paid_score)
    formula = f"nothing, as the hour's score of {score} is under {least}"
    return [kind.step(formula, dollars(ZERO), to_cents(ZERO)) for kind in _CREDITS]


def _credit_steps(
    assignment: Assignment, delivery: Delivery, paid: Credits, mileage: _Mileage
) -> list[Working]:
    rate = "test rate" if assignment.basis == Basis.TEST_ENVIRONMENT else "price"
    scored, terms = "MW × time on regulation ÷ an hour × score", _terms(delivery)
    return [
        CAPABILITY_CREDIT.step(
            f"{scored} × capability {rate}",
            f"{terms} × {dollars(delivery.capacity_price)}",
            paid.capacity_credit,
        ),
        Working(
            "Mileage ratio",
            f"the hour's {delivery.signal or Signal.REG_A} mileage ÷ its RegA mileage, which has a floor",
            mileage.values,
            mileage.ratio,
            unit="",
        ),
        PERFORMANCE_CREDIT.step(
            f"{scored} × mileage ratio × performance {rate}",
            f"{terms} × {plain(mileage.ratio)} × {dollars(delivery.service_price)}",
            paid.service_credit,
        ),
    ]


def _make_whole_steps(
    assignment: Assignment,
    delivery: Delivery,
    paid: Credits,
    mileage: _Mileage,
    opportunity: list[Working],
    parameters: SettlementParameters,
) -> list[Working]:
    if assignment.basis == Basis.TEST_ENVIRONMENT:
        return [*opportunity, cost_alone(delivery.opportunity_cost)]
    if reason := why_not_made_whole(assignment, parameters):
        return [MAKE_WHOLE.step(reason, dollars(ZERO), to_cents(ZERO))]
    offers = f"{dollars(delivery.capacity_offer)} + {plain(mileage.own)} × {dollars(delivery.service_offer)}"
    return [
        *opportunity[:-1],
        *(replace(step, name="Lost opportunity cost") for step in opportunity[-1:]),
        Working(
            "As-bid cost",
            "MW × time ÷ an hour × score × (capability offer + the signal's mileage × performance offer)",
            f"{_terms(delivery)} × ({offers})",
            paid.as_bid_cost,
        ),
        MAKE_WHOLE.step(
            "as-bid cost + lost opportunity cost − capability credit − performance credit, and at least 0",
            shortfall_values(paid, delivery.opportunity_cost),
            paid.make_whole,
        ),
    ]


def _value(delivery: Delivery, price: Decimal) -> Decimal:
    measured = delivery.performance
    return delivery.adjusted_capacity_mw * measured.seconds * measured.score * price / SECONDS_PER_HOUR


def _terms(delivery: Delivery) -> str:
    measured = delivery.performance
    time = f"{measured.seconds} s ÷ {SECONDS_PER_HOUR} s"
    return f"{plain(delivery.adjusted_capacity_mw)} MW × {time} × {plain(measured.score)}"
