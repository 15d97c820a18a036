"""What the rulebooks that settle an hour as one period have in common."""

from collections.abc import Mapping
from decimal import Decimal

from rules.isone.actual_opportunity import opportunity_workings
from rules.money import ZERO, dollars, to_cents
from rules.resources import Signal
from rules.settlement import Assignment, Basis, Credits, Delivery, Performance, SettlementParameters, Working

_LEVEL = "the mean output asked of it while on regulation"


def delivery_of(
    assignment: Assignment, prices: tuple[Decimal, Decimal], signal_mileages: Mapping[Signal, Decimal]
) -> tuple[Delivery, list[Working]]:
    """The hour's delivery, and the steps that lead to its opportunity cost."""
    [period] = assignment.periods
    steps = []
    if assignment.curve and assignment.lmp is not None and period.mean_perfect_mw is not None:
        steps = opportunity_workings(
            assignment.curve, assignment.lmp, period.mean_perfect_mw, period.performing_seconds, _LEVEL
        )
    delivery = Delivery(
        assignment.adjusted_capacity_mw,
        Performance(period.seconds, period.mileage_mw, period.score or ZERO),
        *prices,
        assignment.capacity_offer,
        assignment.service_offer,
        steps[-1].amount if steps else to_cents(ZERO),
        assignment.signal,
        signal_mileages,
    )
    return delivery, steps


def why_not_made_whole(assignment: Assignment, parameters: SettlementParameters) -> str:
    """Blank if it is."""
    if assignment.takes_the_price:
        return "none, as it was self-scheduled"
    if assignment.basis == Basis.DIRECTED and not parameters.make_directed_whole:
        return "none, as this market does not make a directed resource whole"
    return ""


def topped_up(first: Decimal, second: Decimal, as_bid_cost: Decimal, opportunity_cost: Decimal) -> Credits:
    """Two credits, and the make-whole that brings them up to the costs. It is worked from whole cents."""
    first, second, as_bid_cost = map(to_cents, (first, second, as_bid_cost))
    shortfall = as_bid_cost + opportunity_cost - first - second
    return Credits(first, second, to_cents(max(ZERO, shortfall)), as_bid_cost)


def shortfall_values(paid: Credits, *costs: Decimal) -> str:
    """The make-whole formula's values. `costs` are what is added to the as-bid cost."""
    owed = " + ".join(map(dollars, (paid.as_bid_cost, *costs)))
    return f"max(0, {owed} − {dollars(paid.capacity_credit)} − {dollars(paid.service_credit)})"
