"""What a MW of RegD is worth in MW of RegA (PJM's presentation on clearing and the benefits factor)."""

from collections.abc import Iterable
from decimal import Decimal
from itertools import groupby

from rules.benefits import BenefitsCurve, BenefitsParameters
from rules.money import ZERO
from rules.selection import Candidate, Requirement, Standing


def curve_for(requirement: Requirement, parameters: BenefitsParameters) -> BenefitsCurve:
    """The hour's curve in MW: the one that staff set for its period, or else the straight line.

    >>> curve = curve_for(Requirement(Decimal(700), ZERO), BenefitsParameters())
    >>> round(curve.factor_at(Decimal(100)), 4)
    Decimal('2.2318')
    """
    period = parameters.period_of(requirement.hour_ending)
    # A requirement of nothing would shrink the curve to a point.
    one_percent_mw = (requirement.capacity_mw or 1) / Decimal(100)
    end_mw = parameters.line_end_mw or parameters.line_end_percent * one_percent_mw
    line = (ZERO, parameters.first_factor), (end_mw, parameters.last_factor)
    points = tuple((percent * one_percent_mw, factor) for percent, factor in period.points())
    cap_mw = period.regd_cap_percent * one_percent_mw if period.regd_cap_percent < 100 else None
    return BenefitsCurve(points or line, cap_mw)


def offered_cost(offer: Candidate) -> Decimal:
    """In $ for the hour, for all of its MW. A self-schedule counts as $0."""
    return ZERO if offer.standing == Standing.SELF_SCHEDULED else offer.cost


def adjusted(cost: Decimal, offer: Candidate, factor: Decimal = Decimal(1)) -> Decimal:
    """A cost in $ for each effective MW. There is one division, so that equal costs come out equal."""
    return cost / (offer.capacity_mw * offer.historic_score * factor)


def ranking_cost(offer: Candidate, factor: Decimal = Decimal(1)) -> Decimal:
    """The adjusted total cost, with any adder from staff."""
    return adjusted(offered_cost(offer) + offer.steering_cost, offer, factor)


def running_totals(regd: Iterable[Candidate], *, break_ties_by_score: bool) -> dict[str, Decimal]:
    """MW × score, added up from the cheapest. All of a tied block get the block's last total."""

    def block_of(offer: Candidate) -> tuple[Decimal, Decimal]:
        return ranking_cost(offer), -offer.historic_score if break_ties_by_score else ZERO

    totals, running_mw = dict[str, Decimal](), ZERO
    for _, tied in groupby(sorted(regd, key=block_of), block_of):
        block = list(tied)
        running_mw += sum(each.capacity_mw * each.historic_score for each in block)
        totals |= {each.resource: running_mw for each in block}
    return totals
