"""GetRegOffer and GetRegHourly."""

from collections import defaultdict
from collections.abc import Mapping
from xml.etree.ElementTree import Element

from core.models import Resource
from offers.emarket import soap
from offers.queries import OfferDay, offer_days
from rules.offers import OfferTerms
from rules.operating_day import DAY, day_start
from rules.resources import DispatchMethod

_OFFER_ORDER = (
    "ARR",
    "Available",
    "RegCapOther",
    "RegITOCap",
    "RegServicePrice",
    "RegHighLimit",
    "RegLowLimit",
)
_HOURLY_ORDER = ("ARR", "Available", "Capability", "RegHighLimit", "RegLowLimit", *soap.FINANCIAL_TAGS)


def get_offers(message: Element, resources: Mapping[int, Resource]) -> Element:
    response = soap.element("GetRegOfferResponse")
    for offer in _offers(_filters(message, "Day", "ID"), resources):
        resource, values = offer.resource, _values(offer.resource, offer.terms.inherited)
        facts = resource.facts_at(day_start(offer.day + DAY, resource.market.zone))
        is_derated = "derate_factor" in resource.market.rules_on(offer.day).resource_factors
        method = resource.dispatch_method_on(offer.day)
        soap.add_values(
            soap.element("RegOffer", response, day=offer.day, ID=resource.asset_id),
            {
                **{tag: values[tag] for tag in _OFFER_ORDER},
                "ARRCap": facts.audited_arr_mw_per_min,
                "Capability": values["Capability"],
                "DerateFactor": resource.derate_factor if is_derated else None,
                "DerateComment": resource.derate_comment or None,
                "DispatchMethod": "CONT" if method is DispatchMethod.CON else method.value,
                "Excluded": bool(resource.exclusion_reason),
                "ExcludedComment": resource.exclusion_reason or None,
                "RHLCeil": facts.ceiling_mw,
                "RLLFloor": facts.floor_mw,
                "ServiceFactor": resource.service_factor,
                "ServiceComment": resource.service_comment or None,
            },
        )
    return response


def get_hourly(message: Element, resources: Mapping[int, Resource]) -> Element:
    filters, response = _filters(message, "Day", "Hour", "ID"), soap.element("GetRegHourlyResponse")
    wanted = {soap.read_hour(text, "Hour") for text in filters["Hour"]}
    for offer in _offers(filters, resources):
        item = soap.element("RegHourly", response, day=offer.day, ID=offer.resource.asset_id)
        profile = soap.element("HourlyProfile", item)
        for start in offer.hours:
            if not wanted or start in wanted:
                values = _values(offer.resource, offer.terms_at(start))
                hour = soap.element(
                    "HourlyValues", profile, time=start.astimezone(offer.resource.market.zone)
                )
                soap.add_values(hour, {tag: values[tag] for tag in _HOURLY_ORDER})
        soap.add_values(item, {"ShortName": offer.resource.name})
    return response


QUERIES = {"GetRegOffer": get_offers, "GetRegHourly": get_hourly}


def _filters(message: Element, *names: str) -> dict[str, list[str]]:
    found: dict[str, list[str]] = defaultdict(list)
    for filters in soap.children(message, "QueryFilters"):
        for child in soap.children(filters, *names):
            found[soap.name_of(child)] += [] if soap.is_nil(child) else [child.text or ""]
    if len(found["Day"]) != 1:
        raise soap.malformed("Give QueryFilters with exactly one Day.")
    return found


def _offers(filters: dict[str, list[str]], resources: Mapping[int, Resource]) -> list[OfferDay]:
    """An ID that is not the sender's is passed over, just as one that does not exist."""
    every = {asset_id for asset_id, each in resources.items() if each.market.offer_layout.takes_emarket}
    ids = sorted(resources.keys() & (set(map(soap.read_id, filters["ID"])) or every or resources.keys()))
    for asset_id in ids:
        soap.require_emarket(resources[asset_id])
    return list(
        offer_days([resources[each] for each in ids], soap.read_day(filters["Day"][0], "Day")).values()
    )


def _values(resource: Resource, terms: OfferTerms) -> dict[str, object]:
    """A value that is no part of an offer in the resource's market is nil."""
    used = resource.market.offer_layout.by_term
    return {"Capability": terms.capacity_mw} | {
        tag: getattr(terms, name) if name in used else None for tag, name in soap.OFFER_TAGS.items()
    }
