"""What a generator may offer in the single-price market (Manual M-REG; Market Rule 1 §III.1.11.5)."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import ROUND_DOWN, Decimal

from rules.errors import Problem
from rules.isone.offers import limit_problems
from rules.money import plain
from rules.offer_layout import ARR, HIGH_LIMIT, LOW_LIMIT, STATUS, OfferField, OfferLayout, OfferWords
from rules.offer_limits import MW_STEP, price_problems
from rules.offers import NO_OFFER, LegacyOfferParameters, OfferParameters, OfferTerms, Physical
from rules.resources import ResourceFacts, ResourceType

PRICE = OfferField(
    "price", "Price", "$/MWh", "One for the whole day.", kept_in=("capacity_price",), is_hourly=False
)
LAYOUT = OfferLayout(
    (STATUS, ARR, LOW_LIMIT, HIGH_LIMIT, PRICE),
    OfferWords(
        price="price",
        price_note="For every hour, until it is replaced",
        price_by_hour="Price",
        glossary="ARR is the automatic response rate. The price is set in the daily offer alone.",
        redeclare="Only a physical restriction can change it now: ask ISO staff to redeclare the unit.",
        redeclaration_reason="The physical restriction",
    ),
    tables=("legacy_offers", "offers"),
)


def check_offer(
    terms: OfferTerms, facts: ResourceFacts, shared: OfferParameters, parameters: LegacyOfferParameters
) -> list[Problem]:
    """Every rule that the offer breaks. An empty list means that it can be accepted."""
    if terms.available and facts.type != ResourceType.GENERATOR:
        return [Problem("generators_only", "Only a generator may be offered in this market.", "available")]
    problems = list(price_problems(terms, PRICE, parameters.offer_price_cap))
    if terms.physical == NO_OFFER.physical:
        return problems
    return [*(limit_problems(terms, facts, shared) or _range_problems(terms, facts, parameters)), *problems]


def minimum_range_mw(facts: ResourceFacts, parameters: LegacyOfferParameters) -> Decimal:
    """The least that the high limit must be above the low one.

    >>> unit = ResourceFacts(ResourceType.GENERATOR, deadband_mw=Decimal(6))
    >>> minimum_range_mw(unit, LegacyOfferParameters())
    Decimal('13')
    """
    return max(parameters.minimum_range_mw, 2 * facts.deadband_mw + 1)


def capped_arr_mw_per_min(offer: Physical, facts: ResourceFacts) -> Decimal:
    """The highest ARR, up to the one offered, that keeps both ARR and capacity within their audited values.

    The limits stay, because narrowing them would shrink the band in which the unit is eligible.

    >>> offer = Physical(True, Decimal(10), Decimal(250), Decimal(100))
    >>> capped_arr_mw_per_min(offer, ResourceFacts(ResourceType.GENERATOR, audited_capacity_mw=Decimal(40)))
    Decimal('8.0')
    """
    caps = [facts.audited_arr_mw_per_min]
    if facts.audited_capacity_mw is not None and offer.capacity_mw > facts.audited_capacity_mw:
        caps.append(facts.audited_capacity_mw / 5)
    return min(
        [offer.arr_mw_per_min, *(cap.quantize(MW_STEP, ROUND_DOWN) for cap in caps if cap is not None)]
    )


def capped(terms: OfferTerms, facts: ResourceFacts) -> OfferTerms:
    """An offer within its audited values. One that they leave no capacity is unavailable."""
    arr = capped_arr_mw_per_min(terms, facts)
    return replace(terms, arr_mw_per_min=arr, available=terms.available and arr > 0)


def cap_cautions(offer: Physical, facts: ResourceFacts) -> list[Problem]:
    if (arr := capped_arr_mw_per_min(offer, facts)) == offer.arr_mw_per_min:
        return []
    message = (
        f"Audited values cap this offer, so it counts as an ARR of {plain(arr)} MW/min "
        f"and a capacity of {plain(replace(offer, arr_mw_per_min=arr).capacity_mw)} MW."
    )
    return [Problem("capped_by_audit", message, "arr_mw_per_min")]


def _range_problems(
    offer: Physical, facts: ResourceFacts, parameters: LegacyOfferParameters
) -> Iterator[Problem]:
    range_mw, least_mw = offer.high_limit_mw - offer.low_limit_mw, minimum_range_mw(facts, parameters)
    if offer.available and range_mw < least_mw:
        message = (
            f"The range of {plain(range_mw)} MW is below this unit's minimum of {plain(least_mw)} MW, which "
            f"is the greater of {plain(parameters.minimum_range_mw)} MW and twice its deadband plus 1. "
            "Widen the limits, or offer it as unavailable."
        )
        yield Problem("range_below_minimum", message, "high_limit_mw")
