"""Assignment by rank price, and the regulation clearing price (Manual M-REG; Market Rule 1 §III.1.11.5)."""

from collections.abc import Sequence
from decimal import Decimal

from rules.errors import InvalidInput
from rules.merit_order import RANKED, committed
from rules.money import ZERO, rounded
from rules.selection import (
    ALWAYS_SELECTED,
    PRICE_PLACES,
    Candidate,
    Outcome,
    RankParameters,
    Requirement,
    Selection,
    SelectionParameters,
    Standing,
    candidate_problems,
)

# The rule's last term, which ranks the larger of two otherwise equal units first.
_TIE_PRICE, _TIE_MW = Decimal("0.000001"), 500


def rank_price(unit: Candidate, interim_price: Decimal = ZERO) -> Decimal:
    """A unit's place in the order, in $/MW, once the interim price stands in for any lower offer.

    >>> unit = Candidate("U2", Decimal(25), Decimal(5), Decimal(8), ZERO, opportunity_cost=Decimal(150))
    >>> rank_price(unit), rank_price(unit, Decimal(10))
    (Decimal('22.000019'), Decimal('26.000019'))
    """
    tie_breaker = _TIE_PRICE * (_TIE_MW - unit.capacity_mw)
    return (_cost(unit, interim_price) + tie_breaker) / unit.capacity_mw


def select(
    candidates: Sequence[Candidate],
    requirement: Requirement,
    common: SelectionParameters,
    parameters: RankParameters,
) -> Selection:
    """Take whole units in rank order, and rank again at the interim price until the set is stable."""
    InvalidInput.raise_for(candidate_problems(candidates))
    directed = committed(candidates, common)
    needed_mw = requirement.capacity_mw - _capacity_mw(directed)
    ranked = [each for each in candidates if each.standing in RANKED and each.capacity_mw]

    rounds: list[frozenset[Candidate]] = []
    interim_price = ZERO
    while (taken := _take(ranked, needed_mw, interim_price)) not in rounds:
        rounds.append(taken)
        interim_price = max((each.capacity_price for each in _in_pool(taken)), default=ZERO)
    # A stable set is a cycle of one.
    taken = min(rounds[rounds.index(taken) :], key=lambda units: sum(map(_cost, units)))

    claims = {each.resource: _claim(each, parameters) for each in _in_pool(taken)}
    price = max([ZERO, *claims.values()])
    rank_prices = {each.resource: rank_price(each, interim_price) for each in ranked}
    outcomes = (
        Outcome(
            each.resource,
            selected=each in taken or each.standing in ALWAYS_SELECTED,
            sets_capacity_price=claims.get(each.resource) == price,
            rank_price=rank_prices.get(each.resource),
        )
        for each in sorted(candidates, key=lambda each: each.resource)
    )
    clearing_price = rounded(price, PRICE_PLACES)
    return Selection(
        tuple(outcomes),
        objective=sum(map(_cost, [*directed, *taken]), ZERO),
        capacity_price=clearing_price,
        service_price=clearing_price * parameters.service_ratio,
        capacity_short_mw=max(ZERO, needed_mw - _capacity_mw(list(taken))),
        interim_price=interim_price,
    )


def _take(units: Sequence[Candidate], needed_mw: Decimal, interim_price: Decimal) -> frozenset[Candidate]:
    taken = []
    for unit in sorted(units, key=lambda each: (rank_price(each, interim_price), each.seniority)):
        if needed_mw <= 0:
            break
        taken.append(unit)
        needed_mw -= unit.capacity_mw
    return frozenset(taken)


def _cost(unit: Candidate, interim_price: Decimal = ZERO) -> Decimal:
    """The price counts twice, because service is expected to earn as much as time on regulation."""
    if unit.standing == Standing.SELF_SCHEDULED:
        return ZERO
    price = max(unit.capacity_price, interim_price)
    return 2 * unit.capacity_mw * price + unit.opportunity_cost + unit.steering_cost


def _claim(unit: Candidate, parameters: RankParameters) -> Decimal:
    if parameters.design_of_2004:
        return unit.capacity_price
    return unit.capacity_price + unit.opportunity_cost / unit.capacity_mw


def _in_pool(units: frozenset[Candidate]) -> list[Candidate]:
    return [each for each in units if each.standing == Standing.COMPETING]


def _capacity_mw(units: Sequence[Candidate]) -> Decimal:
    return sum((each.capacity_mw for each in units), ZERO)
