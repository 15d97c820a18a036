"""What set an auction's price, in words that anyone may read: no participant is named, and no offered MW."""

from collections.abc import Mapping

from rules.reserves.forward.auction import Cause, Price
from rules.reserves.forward.offers import Requirement
from rules.reserves.products import Product

_CAUSES = {
    Cause.NEXT_MW: "The cost of the next MW toward {needs}.",
    Cause.FREE: "One more MW would cost nothing.",
    Cause.SHORT: "The cap, because too little was offered for {needs}.",
    Cause.EXHAUSTED: "The cap, because no next MW was offered for {needs}.",
    Cause.CAPPED: "The cap, because the next MW toward {needs} would cost more.",
}


def requirement_name(requirement: Requirement, zone_names: Mapping[int, str]) -> str:
    place = "system" if requirement.zone is None else zone_names[requirement.zone]
    return f"{place} {'ten' if requirement.product == Product.TMNSR else 'thirty'}-minute"


def explain(price: Price, zone_names: Mapping[int, str]) -> str:
    names = [f"the {requirement_name(each, zone_names)}" for each in price.set_by]
    needs = f"{' and '.join(names)} requirement{'s' if len(names) > 1 else ''}"
    return _CAUSES[price.cause].format(needs=needs)
