"""The limits on what a resource may offer (Market Rule 1 §III.14, eligibility and offer parameters)."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from rules.energy_curve import EnergyCurve
from rules.errors import Problem
from rules.money import ZERO, plain, rounded
from rules.offer_layout import ARR, HIGH_LIMIT, LOW_LIMIT, STATUS, OfferField, OfferLayout, OfferWords
from rules.offer_limits import size_problems
from rules.offers import NO_OFFER, Financial, OfferParameters, OfferTerms, Physical
from rules.resources import ResourceFacts, ResourceType, Storage

LAYOUT = OfferLayout(
    (
        STATUS,
        ARR,
        LOW_LIMIT,
        HIGH_LIMIT,
        OfferField("capacity_price", "Capacity price", "$/MW", "Without the ITO part."),
        OfferField("ito_price", "ITO", "$/MW", "Inter-temporal opportunity cost.", default=ZERO),
        OfferField("service_price", "Service price", "$/MW", "For each MW of instructed movement."),
    ),
    OfferWords(
        price="capacity price",
        price_note="With the ITO part",
        price_by_hour="Capacity price with ITO",
        glossary="ARR is the automatic response rate, and ITO the inter-temporal opportunity cost.",
    ),
    tables=("offers",),
)

_BOUND_NAMES = {
    ResourceType.GENERATOR: ("this unit's EcoMin", "this unit's EcoMax"),
    ResourceType.DARD: ("this demand's maximum consumption", "this demand's minimum consumption"),
}


def check_offer(terms: OfferTerms, facts: ResourceFacts, parameters: OfferParameters) -> list[Problem]:
    """Every rule that the offer breaks. An empty list means that it can be accepted."""
    return [*_physical_problems(terms.physical, facts, parameters), *_price_problems(terms, parameters)]


def bounded_by(facts: ResourceFacts, curve: EnergyCurve | None) -> ResourceFacts:
    """A generator's or a demand's energy offer takes the place of its registered floor and ceiling."""
    if curve is None or facts.type not in _BOUND_NAMES:
        return facts
    return replace(facts, floor_mw=curve.eco_min_mw, ceiling_mw=curve.eco_max_mw)


def minimum_capacity_mw(facts: ResourceFacts, parameters: OfferParameters) -> Decimal:
    """The least capacity that makes a resource eligible.

    >>> minimum_capacity_mw(ResourceFacts(ResourceType.GENERATOR, deadband_mw=Decimal(6)), OfferParameters())
    Decimal('13')
    """
    if facts.type == ResourceType.GENERATOR:
        return max(parameters.minimum_generator_capacity_mw, 2 * facts.deadband_mw + 1)
    if facts.type == ResourceType.ATRR and facts.storage != Storage.NONE:
        return parameters.minimum_storage_capacity_mw
    return parameters.minimum_other_capacity_mw


def audit_warnings(offer: Physical, facts: ResourceFacts) -> list[Problem]:
    """Where the offer exceeds an audited value. Such an offer is accepted, but cannot be selected."""
    checks = (
        ("arr_mw_per_min", "ARR", offer.arr_mw_per_min, facts.audited_arr_mw_per_min, "MW/min"),
        ("high_limit_mw", "Capacity", offer.capacity_mw, facts.audited_capacity_mw, "MW"),
    )
    return [
        Problem(
            "above_audited_value",
            f"{name} {plain(offered)} {unit} is above the audited {plain(audited)} {unit}. "
            "Lower it, or the offer cannot be selected.",
            field,
        )
        for field, name, offered, audited, unit in checks
        if offer.available and audited is not None and offered > audited
    ]


def limit_problems(offer: Physical, facts: ResourceFacts, parameters: OfferParameters) -> list[Problem]:
    """What is wrong with the ARR and the limits, whatever capacity they make."""
    sizes = [
        problem
        for field in (ARR, HIGH_LIMIT, LOW_LIMIT)
        for problem in size_problems(field.label, getattr(offer, field.name), field.name)
    ]
    return sizes or list(_range_problems(offer, facts, parameters))


def _physical_problems(offer: Physical, facts: ResourceFacts, parameters: OfferParameters) -> list[Problem]:
    if offer == NO_OFFER.physical:
        return []
    problems = limit_problems(offer, facts, parameters)
    minimum_mw = minimum_capacity_mw(facts, parameters)
    if not problems and offer.available and offer.capacity_mw < minimum_mw:
        by_rate = offer.capacity_mw == 5 * offer.arr_mw_per_min
        message = (
            f"Capacity {plain(offer.capacity_mw)} MW is below this resource's minimum of {plain(minimum_mw)} "
            f"MW. {'Raise the ARR' if by_rate else 'Widen the limits'}, or offer it as unavailable."
        )
        return [Problem("capacity_below_minimum", message, "arr_mw_per_min" if by_rate else "high_limit_mw")]
    if not problems and offer.available and facts.storage == Storage.CONTINUOUS:
        return list(_midpoint_problems(offer, parameters))
    return problems


def _midpoint_problems(offer: Physical, parameters: OfferParameters) -> Iterator[Problem]:
    midpoint_mw = (offer.high_limit_mw + offer.low_limit_mw) / 2
    ratio = midpoint_mw / max(abs(offer.high_limit_mw), abs(offer.low_limit_mw))
    lowest, highest = parameters.lowest_midpoint_ratio, parameters.highest_midpoint_ratio
    if not lowest <= ratio <= highest:
        message = (
            f"The midpoint of {plain(midpoint_mw)} MW is {plain(rounded(ratio, 4))} of the larger limit, and "
            f"continuous storage must keep it from {plain(lowest)} to {plain(highest)}. "
            f"{'Lower' if ratio > highest else 'Raise'} one of the limits."
        )
        yield Problem(
            "midpoint_out_of_bounds", message, "high_limit_mw" if ratio > highest else "low_limit_mw"
        )


def _range_problems(offer: Physical, facts: ResourceFacts, parameters: OfferParameters) -> Iterator[Problem]:
    high, low = plain(offer.high_limit_mw), plain(offer.low_limit_mw)
    floor_name, ceiling_name = _BOUND_NAMES.get(
        facts.type, ("this resource's floor", "this resource's ceiling")
    )
    least_arr = parameters.minimum_arr_mw_per_min if offer.available else Decimal(0)
    if offer.arr_mw_per_min < least_arr:
        message = (
            f"ARR {plain(offer.arr_mw_per_min)} MW/min is below the minimum of {plain(least_arr)} MW/min."
        )
        yield Problem("arr_below_minimum", message, "arr_mw_per_min")
    if offer.low_limit_mw >= offer.high_limit_mw:
        message = f"Low limit {low} MW must be below the high limit of {high} MW."
        yield Problem("limits_crossed", message, "low_limit_mw")
    if facts.floor_mw is not None and offer.low_limit_mw < facts.floor_mw:
        message = f"Low limit {low} MW is below {floor_name} of {plain(facts.floor_mw)} MW."
        yield Problem("below_floor", message, "low_limit_mw")
    if facts.ceiling_mw is not None and offer.high_limit_mw > facts.ceiling_mw:
        message = f"High limit {high} MW is above {ceiling_name} of {plain(facts.ceiling_mw)} MW."
        yield Problem("above_ceiling", message, "high_limit_mw")
    elif facts.type == ResourceType.DARD and offer.high_limit_mw > 0:
        message = (
            f"High limit {high} MW is above 0. A demand's output is its consumption as a negative number."
        )
        yield Problem("above_ceiling", message, "high_limit_mw")


def _price_problems(offer: Financial, parameters: OfferParameters) -> Iterator[Problem]:
    names = {"capacity_price": "Capacity price", "ito_price": "ITO price", "service_price": "Service price"}
    for field, name in names.items():
        if getattr(offer, field) < 0:
            yield Problem("negative_price", f"{name} cannot be negative. The lowest offer is $0.", field)
    if offer.total_capacity_price > parameters.capacity_price_cap:
        message = (
            f"Capacity price ${plain(offer.capacity_price)} plus ITO ${plain(offer.ito_price)} is above "
            f"the cap of ${plain(parameters.capacity_price_cap)}/MW."
        )
        yield Problem("above_price_cap", message, "capacity_price")
    if offer.service_price > parameters.service_price_cap:
        message = (
            f"Service price ${plain(offer.service_price)} is above the cap of "
            f"${plain(parameters.service_price_cap)}/MW."
        )
        yield Problem("above_price_cap", message, "service_price")
