"""Every amount that one resource earns or owes for an hour (Market Rule 1 §III.14)."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from rules.intervals import IntervalScore
from rules.isone.actual_opportunity import opportunity_workings
from rules.isone.line_kinds import CAPACITY_CREDIT, MAKE_WHOLE, NET_ENERGY, RESERVE_CHARGE, SERVICE_CREDIT
from rules.isone.settlement import credit_workings, credits_for, lost_to_performance, make_whole_workings
from rules.money import ZERO, dollars, plain, to_cents
from rules.operating_day import SECONDS_PER_HOUR
from rules.settlement import (
    Assignment,
    Basis,
    Calculation,
    Delivery,
    LineKind,
    MarketHour,
    Performance,
    Reserve,
    SettlementParameters,
    Working,
)

_CREDITS = (CAPACITY_CREDIT, SERVICE_CREDIT, MAKE_WHOLE)


def credit_hour(hour: MarketHour, parameters: SettlementParameters) -> list[Calculation]:
    """One calculation for each assignment, in the same order."""
    return [_calculate(each, prices, parameters) for each, prices in with_rates(hour)]


def with_rates(hour: MarketHour) -> list[tuple[Assignment, Sequence[tuple[Decimal, Decimal]]]]:
    """Each assignment with the hour's prices or, in the test environment, the lowest offers of the others."""
    in_market = [
        each for each in hour.assignments if each.basis != Basis.TEST_ENVIRONMENT and not each.takes_the_price
    ]
    lowest_offers = (
        min((each.capacity_offer for each in in_market), default=ZERO),
        min((each.service_offer for each in in_market), default=ZERO),
    )
    test_rates = [lowest_offers] * len(hour.prices)
    return [
        (each, test_rates if each.basis == Basis.TEST_ENVIRONMENT else hour.prices)
        for each in hour.assignments
    ]


def calculation_of(
    assignment: Assignment, steps: Sequence[Working], credits: Sequence[LineKind], lost: Decimal = ZERO
) -> Calculation:
    """The amounts that the steps lead to, with those for net energy and reserve.

    The `credits` are shown even at $0, so that an hour which paid nothing can be traced and disputed.
    """
    steps, always_shown = list(steps), {kind.code for kind in credits}
    if assignment.lmp is not None and assignment.is_separately_metered:
        steps.append(_net_energy(assignment.net_energy_mwh, assignment.lmp))
    if assignment.lmp is not None and assignment.reserve:
        steps.append(_reserve_charge(assignment, assignment.reserve, assignment.lmp))
    amounts = {
        step.kind: step.amount
        for step in steps
        if step.kind and not step.start and (step.amount or step.kind in always_shown)
    }
    return Calculation(assignment.resource_id, amounts, assignment.owners, steps, lost=lost)


def cost_alone(cost: Decimal) -> Working:
    """The make-whole of a resource in the test environment."""
    return MAKE_WHOLE.step("in the test environment, the opportunity cost alone", dollars(cost), cost)


def _calculate(
    assignment: Assignment, prices: Sequence[tuple[Decimal, Decimal]], parameters: SettlementParameters
) -> Calculation:
    steps: list[Working] = []
    lost, is_by_interval = ZERO, len(assignment.periods) > 1
    for period, pair in zip(assignment.periods, prices, strict=True):
        if period.seconds or not is_by_interval:
            own_steps, own_loss = _settle_period(assignment, period, pair, parameters)
            steps += (
                [replace(step, start=period.start) for step in own_steps] if is_by_interval else own_steps
            )
            lost += own_loss
    if is_by_interval:
        steps = [*_sums(steps), *steps]
    return calculation_of(assignment, steps, (CAPACITY_CREDIT, SERVICE_CREDIT), lost)


def _settle_period(
    assignment: Assignment,
    period: IntervalScore,
    prices: tuple[Decimal, Decimal],
    parameters: SettlementParameters,
) -> tuple[list[Working], Decimal]:
    """A period's steps, and the revenue that its score lost."""
    opportunity = []
    if assignment.curve and assignment.lmp is not None and period.mean_perfect_mw is not None:
        opportunity = opportunity_workings(
            assignment.curve, assignment.lmp, period.mean_perfect_mw, period.performing_seconds
        )
    cost = opportunity[-1].amount if opportunity else to_cents(ZERO)
    performance = Performance(period.seconds, period.mileage_mw, period.score or ZERO)
    offers = assignment.capacity_offer, assignment.service_offer
    delivery = Delivery(assignment.adjusted_capacity_mw, performance, *prices, *offers, cost)
    paid = credits_for(delivery)
    if assignment.basis == Basis.TEST_ENVIRONMENT:
        steps = [*credit_workings(delivery, paid, "test rate"), *opportunity, cost_alone(cost)]
    elif assignment.basis == Basis.DIRECTED and not parameters.make_directed_whole:
        steps = credit_workings(delivery, paid)
    else:
        steps = [*credit_workings(delivery, paid), *opportunity, *make_whole_workings(delivery, paid)]
    return steps, lost_to_performance(delivery, paid)


def _sums(steps: Sequence[Working]) -> list[Working]:
    sums = []
    for kind in _CREDITS:
        parts = [step.amount for step in steps if step.kind == kind.code] or [to_cents(ZERO)]
        formula, values = "the sum of the intervals on regulation", " + ".join(map(dollars, parts))
        sums.append(Working(kind.label, formula, values, sum(parts, ZERO), kind=kind.code))
    return sums


def _net_energy(net_energy_mwh: Decimal, lmp: Decimal) -> Working:
    return Working(
        NET_ENERGY.label,
        "energy given to the grid while on regulation, less energy taken × LMP",
        f"{plain(net_energy_mwh)} MWh × {dollars(lmp)}",
        to_cents(net_energy_mwh * lmp),
        kind=NET_ENERGY.code,
    )


def _reserve_charge(assignment: Assignment, reserve: Reserve, lmp: Decimal) -> Working:
    capacity_mw, seconds = assignment.adjusted_capacity_mw, assignment.seconds
    overlap_mw_s = min(reserve.reserve_mw * SECONDS_PER_HOUR, capacity_mw * seconds)
    return Working(
        RESERVE_CHARGE.label,
        "−(MW paid as reserve, up to the capacity on regulation) × the lesser of reserve price and LMP, "
        "which counts as at least 0",
        f"−min({plain(reserve.reserve_mw)} MW, {plain(capacity_mw)} MW × {seconds} s ÷ {SECONDS_PER_HOUR} s)"
        f" × max(0, min({dollars(reserve.price)}, {dollars(lmp)}))",
        to_cents(-overlap_mw_s * max(ZERO, min(reserve.price, lmp)) / SECONDS_PER_HOUR),
        kind=RESERVE_CHARGE.code,
    )
