"""What a resource may offer for RegA or RegD (PJM's presentation on regulation clearing).

The source gives no limits, so each one here is this project's choice.
"""

from collections.abc import Callable, Iterator
from decimal import ROUND_DOWN, ROUND_FLOOR, Decimal
from typing import Any

from rules.errors import Problem
from rules.history import HistoryRule
from rules.money import ZERO, plain
from rules.offer_layout import STATUS, Choice, OfferField, OfferLayout, OfferWords, Values
from rules.offer_limits import MW_STEP, price_problems, size_problems
from rules.offers import NO_OFFER, OfferTerms, Physical, PjmOfferParameters
from rules.resources import ResourceFacts, Signal, capacity_mw

SIGNAL = OfferField(
    "signal",
    "Signal",
    help="Traditional RegA or fast RegD.",
    choices=(Choice("RegA", Signal.REG_A, "a traditional"), Choice("RegD", Signal.REG_D, "d fast dynamic")),
)
MW = OfferField(
    "mw",
    "Offer",
    "MW",
    "How far it can move each way from its base point.",
    kept_in=("arr_mw_per_min", "high_limit_mw", "low_limit_mw"),
)
CAPABILITY_PRICE = OfferField(
    "capability_price", "Capability price", "$/MW", "For each MW offered.", kept_in=("capacity_price",)
)
PERFORMANCE_PRICE = OfferField(
    "performance_price",
    "Performance price",
    "$/MW",
    "For each MW moved.",
    kept_in=("service_price",),
    default=ZERO,
)
SELF_SCHEDULE = OfferField(
    "self_scheduled",
    "Self-schedule",
    help="Its prices then count as $0.",
    choices=(Choice("Yes", True, "y true 1"), Choice("No", False, "n false 0")),
    default=False,
)


class _Layout(OfferLayout):
    """The MW offered become limits about a base point, with an ARR that never limits the capacity."""

    def to_terms(self, values: Values, facts: Callable[[], ResourceFacts]) -> dict[str, Any]:
        terms = super().to_terms(values, facts)
        if (mw := values.get(MW.name)) is not None:
            base_mw = base_point_mw(facts())
            terms |= {"high_limit_mw": base_mw + mw, "low_limit_mw": base_mw - mw}
        return terms

    def to_values(self, terms: Values) -> dict[str, Any]:
        values = super().to_values(terms)
        if MW.name in values:
            values[MW.name] = capacity_mw(*(terms[term] for term in MW.terms))
        return values

    def defaults(self, terms: Values) -> dict[str, Any]:
        return super().defaults(terms) | ({"capacity_price": ZERO} if terms.get("self_scheduled") else {})

    def bounds(self, floor_mw: Decimal, ceiling_mw: Decimal) -> tuple[str, str]:
        return "Largest offer", f"{plain(largest_mw(floor_mw, ceiling_mw))} MW"


LAYOUT = _Layout(
    (STATUS, SIGNAL, MW, CAPABILITY_PRICE, PERFORMANCE_PRICE, SELF_SCHEDULE),
    OfferWords(
        price="capability price",
        price_note="Without the performance price",
        price_by_hour="Capability price",
        glossary="RegA is the traditional signal and RegD the fast one. A self-schedule counts as $0.",
        capacity_note="Real MW, before the score and benefits factor",
        size="MW",
        physical="status, signal and MW",
        redeclare="Ask ISO staff to redeclare the signal or MW.",
    ),
    tables=("pjm_offers",),
    takes_emarket=False,
)


def base_point_mw(facts: ResourceFacts) -> Decimal:
    """The middle of the resource's range, to the tenth of a MW below."""
    if facts.floor_mw is None or facts.ceiling_mw is None:
        return ZERO
    return _middle_mw(facts.floor_mw, facts.ceiling_mw)


def largest_mw(floor_mw: Decimal, ceiling_mw: Decimal) -> Decimal:
    """The most that fits on both sides of the base point.

    >>> largest_mw(Decimal(50), Decimal(400)), largest_mw(Decimal(0), Decimal("0.5"))
    (Decimal('175.0'), Decimal('0.2'))
    """
    return (_middle_mw(floor_mw, ceiling_mw) - floor_mw).quantize(MW_STEP, ROUND_DOWN)


def check_offer(terms: OfferTerms, facts: ResourceFacts, parameters: PjmOfferParameters) -> list[Problem]:
    """Every rule that the offer breaks. An empty list means that it can be accepted."""
    problems = []
    if terms.physical != NO_OFFER.physical:
        if terms.signal is None:
            problems.append(Problem("required", "Choose the signal that it follows: RegA or RegD.", "signal"))
        sizes = [each for term in MW.terms for each in size_problems("The offer", getattr(terms, term), term)]
        problems += sizes[:1] or _mw_problems(terms, facts, parameters)
    return [
        *problems,
        *price_problems(terms, CAPABILITY_PRICE, parameters.capability_price_cap),
        *price_problems(terms, PERFORMANCE_PRICE, parameters.performance_price_cap),
    ]


def score_cautions(historic_score: Decimal | None, history: HistoryRule) -> list[Problem]:
    if historic_score is None or not history.disqualifies(historic_score):
        return []
    message = (
        f"The historic score of {plain(historic_score.quantize(Decimal('0.0001'), ROUND_DOWN))} is under "
        f"{plain(history.disqualifying_score)}, which disqualifies the resource. "
        "It cannot clear until the score recovers or ISO staff requalify it."
    )
    return [Problem("disqualified", message)]


def _middle_mw(floor_mw: Decimal, ceiling_mw: Decimal) -> Decimal:
    return ((floor_mw + ceiling_mw) / 2).quantize(MW_STEP, ROUND_FLOOR)


def _mw_problems(offer: Physical, facts: ResourceFacts, parameters: PjmOfferParameters) -> Iterator[Problem]:
    # Five times a negative ARR is not what was typed.
    mw = offer.arr_mw_per_min if offer.arr_mw_per_min < 0 else offer.capacity_mw
    least_mw, term = max(parameters.minimum_offer_mw, MW_STEP) if offer.available else ZERO, "high_limit_mw"
    if mw < least_mw:
        message = f"The offer of {plain(mw)} MW is below the minimum of {plain(least_mw)} MW."
        yield Problem("capacity_below_minimum", message, term)
    elif facts.floor_mw is not None and facts.ceiling_mw is not None:
        span = f"this resource's range of {plain(facts.floor_mw)} to {plain(facts.ceiling_mw)} MW"
        if mw > (most_mw := largest_mw(facts.floor_mw, facts.ceiling_mw)):
            message = f"The offer of {plain(mw)} MW is above {plain(most_mw)} MW, which is half of {span}."
            yield Problem("above_half_range", message, term)
        elif offer.low_limit_mw < facts.floor_mw or offer.high_limit_mw > facts.ceiling_mw:
            message = (
                f"The offer runs from {plain(offer.low_limit_mw)} to {plain(offer.high_limit_mw)} MW, "
                f"outside {span}. Give it new MW, which centres it again."
            )
            yield Problem("outside_range", message, term)
