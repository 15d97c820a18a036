"""What a resource offered in a real market, as shadow settlement's page and API take it."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from rules.errors import InvalidInput, Problem
from rules.money import ZERO
from rules.offer_layout import HIGH_LIMIT, STATUS, OfferField, OfferLayout
from rules.offers import OfferTerms, values_of
from rules.resources import ResourceFacts, ResourceType

BASE_POINT = OfferField(
    "base_point_mw", "Base point", "MW", "The output about which it regulated. 0 for a battery.", default=ZERO
)


def fields_of(layout: OfferLayout) -> dict[str, OfferField]:
    """By name. An offer that states no limits needs a base point, as the resource has no range here yet."""
    stated = {each.name: each for each in layout.fields if each.name not in (STATUS.name, "ito_price")}
    return stated if HIGH_LIMIT.name in stated else stated | {BASE_POINT.name: BASE_POINT}


def terms_of(layout: OfferLayout, given: Mapping[str, Any]) -> OfferTerms:
    """Prices matter only for make-whole, so one that is left out is 0."""
    fields = fields_of(layout)
    values = {name: given.get(name, ZERO if each.is_price else each.default) for name, each in fields.items()}
    foreign = f"This rulebook's offer has only {', '.join(fields)}."
    InvalidInput.raise_for(
        [
            *(Problem("not_in_rulebook", foreign, name) for name in given if name not in fields),
            *(
                Problem("required", "This field is required.", name)
                for name in values
                if values[name] is None
            ),
        ]
    )
    base_mw: Decimal = values.pop(BASE_POINT.name, ZERO)
    terms = layout.to_terms(values, lambda: ResourceFacts(ResourceType.ATRR, base_mw, base_mw))
    return OfferTerms(**layout.defaults(terms) | terms)


def as_typed(layout: OfferLayout, terms: OfferTerms) -> dict[str, Any]:
    base_mw = (terms.high_limit_mw + terms.low_limit_mw) / 2
    return layout.to_values(values_of(terms)) | {BASE_POINT.name: base_mw}
