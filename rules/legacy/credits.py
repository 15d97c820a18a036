"""What a unit is paid for an hour (Market Rule 1 §III.3.2.2 as it stood before 2015). No score is used."""

from dataclasses import dataclass, replace
from decimal import Decimal

from rules.isone.hourly_credits import calculation_of, cost_alone, with_rates
from rules.legacy.line_kinds import MAKE_WHOLE, OPPORTUNITY_CREDIT, SERVICE_CREDIT, TIME_CREDIT
from rules.money import ZERO, dollars, plain, to_cents
from rules.operating_day import SECONDS_PER_HOUR
from rules.settlement import (
    Assignment,
    Basis,
    Calculation,
    Credits,
    Delivery,
    MarketHour,
    SettlementParameters,
    Working,
)
from rules.whole_hour import delivery_of, shortfall_values, topped_up, why_not_made_whole


@dataclass(frozen=True, slots=True)
class Design:
    """The 2004 design `pays_opportunity_cost` to each unit, as its price leaves that cost out."""

    capacity_to_service_ratio: Decimal
    pays_opportunity_cost: bool


def credits_for(delivery: Delivery, design: Design) -> Credits:
    """The two credits at the regulation clearing price (RCP), and all that is paid on top of them.

    >>> from rules.settlement import Performance
    >>> for_45_minutes = Delivery(Decimal(20), Performance(2700, Decimal(100), ZERO), Decimal(10), ZERO)
    >>> paid = credits_for(for_45_minutes, Design(Decimal("0.1"), pays_opportunity_cost=False))
    >>> paid.capacity_credit, paid.service_credit
    (Decimal('150.00'), Decimal('100.00'))
    """
    apart = delivery.opportunity_cost if design.pays_opportunity_cost else ZERO
    paid = topped_up(
        *_values(delivery, delivery.capacity_price, design),
        sum(_values(delivery, delivery.capacity_offer, design), ZERO),
        delivery.opportunity_cost - apart,
    )
    return replace(paid, make_whole=paid.make_whole + apart)


def credit_hour(hour: MarketHour, design: Design, parameters: SettlementParameters) -> list[Calculation]:
    """One calculation for each assignment, in the same order."""
    return [
        calculation_of(each, _steps(each, prices, design, parameters), (TIME_CREDIT, SERVICE_CREDIT))
        for each, [prices] in with_rates(hour)
    ]


def _steps(
    assignment: Assignment, prices: tuple[Decimal, Decimal], design: Design, parameters: SettlementParameters
) -> list[Working]:
    delivery, opportunity = delivery_of(assignment, prices, {})
    paid, is_on_test = credits_for(delivery, design), assignment.basis == Basis.TEST_ENVIRONMENT
    rate = "test rate" if is_on_test else "regulation clearing price"
    time, service = _terms(delivery, delivery.capacity_price, design)
    steps = [
        TIME_CREDIT.step(f"time on regulation ÷ an hour × capacity × {rate}", time, paid.capacity_credit),
        SERVICE_CREDIT.step(f"mileage × {rate} × capacity-to-service ratio", service, paid.service_credit),
    ]
    if is_on_test:
        return [*steps, *opportunity, cost_alone(delivery.opportunity_cost)]
    if reason := why_not_made_whole(assignment, parameters):
        return [*steps, MAKE_WHOLE.step(reason, dollars(ZERO), to_cents(ZERO))]
    return [*steps, *_make_whole_steps(delivery, paid, opportunity, design)]


def _make_whole_steps(
    delivery: Delivery, paid: Credits, opportunity: list[Working], design: Design
) -> list[Working]:
    at_offer = " + ".join(_terms(delivery, delivery.capacity_offer, design))
    as_bid = Working("As-bid cost", "the same two credits at the offer price", at_offer, paid.as_bid_cost)
    cost = delivery.opportunity_cost
    if not design.pays_opportunity_cost:
        formula = "as-bid cost + opportunity cost − the two credits, and at least 0"
        return [*opportunity, as_bid, MAKE_WHOLE.step(formula, shortfall_values(paid, cost), paid.make_whole)]
    formula = "as-bid cost − the two credits, and at least 0. The opportunity cost is paid in full beside it"
    return [
        *opportunity[:-1],
        *(replace(step, kind=OPPORTUNITY_CREDIT.code) for step in opportunity[-1:]),
        as_bid,
        MAKE_WHOLE.step(formula, shortfall_values(paid), paid.make_whole - cost),
    ]


def _values(delivery: Delivery, price: Decimal, design: Design) -> tuple[Decimal, Decimal]:
    measured = delivery.performance
    return (
        measured.seconds * delivery.adjusted_capacity_mw * price / SECONDS_PER_HOUR,
        measured.mileage_mw * price * design.capacity_to_service_ratio,
    )


def _terms(delivery: Delivery, price: Decimal, design: Design) -> tuple[str, str]:
    measured, capacity = delivery.performance, plain(delivery.adjusted_capacity_mw)
    return (
        f"{measured.seconds} s ÷ {SECONDS_PER_HOUR} s × {capacity} MW × {dollars(price)}",
        f"{plain(measured.mileage_mw)} MW × {dollars(price)} × {plain(design.capacity_to_service_ratio)}",
    )
