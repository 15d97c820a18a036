"""SubmitRegOffer, SubmitRegPhysicalHourly and SubmitRegFinancialHourly."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime
from typing import Any
from xml.etree.ElementTree import Element

from core.actor import Actor
from core.models import Resource
from offers.changes import DayChange, Edits
from offers.day_terms import Row
from offers.emarket import soap
from offers.review import review
from offers.services.submitting import submit
from rules.errors import InvalidInput, Problem

# Each message's repeated element, and the values that it may give.
SUBMISSIONS = {
    "SubmitRegOffer": ("RegOffer", soap.OFFER_TAGS),
    "SubmitRegPhysicalHourly": ("RegPhysicalHourly", soap.PHYSICAL_TAGS),
    "SubmitRegFinancialHourly": ("RegFinancialHourly", soap.FINANCIAL_TAGS),
}


def submit_message(
    actor: Actor, message: Element, resources: Mapping[int, Resource], now: datetime
) -> Element:
    """`resources` are the sender's, by asset ID."""
    name, tags = SUBMISSIONS[soap.name_of(message)]
    changes: list[DayChange] = []
    problems: list[Problem] = []
    for place, item in enumerate(soap.children(message, name), 1):
        unreadable: list[Problem] = []
        with _gathered(unreadable):
            day, asset_id = soap.read_day(item.get("day"), "day"), soap.read_id(item.get("ID"))
            if asset_id not in resources:
                raise InvalidInput.because(
                    "unknown_resource", f"You have no resource with the ID {asset_id}."
                )
            soap.require_emarket(resources[asset_id])
            if name == "RegFinancialHourly" and not resources[asset_id].market.offer_layout.has_hourly_prices:
                words = "Its market takes one price for the day. Send it as RegCapOther in SubmitRegOffer."
                raise InvalidInput.because("not_hourly", words)
            edits: Edits = (
                {None: _values(item, tags, unreadable)}
                if name == "RegOffer"
                else _hours(item, tags, unreadable)
            )
            changes += [] if unreadable else [DayChange(resources[asset_id], day, edits=edits)]
        problems += [replace(each, message=f"{name} {place}: {each.message}") for each in unreadable]
    if problems:
        raise InvalidInput([*problems, *(review(changes, now=now).problems if changes else [])])

    submission = submit(actor, changes, now=now)
    confirmation = soap.element("SubmitConfirmation", transactionId=submission.pk)
    soap.add_reasons(confirmation, "Warning", submission.warned_of)
    return confirmation


def _hours(item: Element, tags: Mapping[str, str], problems: list[Problem]) -> Edits:
    edits: dict[Row, Mapping[str, Any]] = {}
    profiles = soap.children(item, "HourlyProfile")
    for hour in (hour for profile in profiles for hour in soap.children(profile, "HourlyValues")):
        with _gathered(problems):
            start = soap.read_hour(hour.get("time"), "time")
            if start in edits:
                raise soap.malformed(f"The hour at {hour.get('time')} is given twice.")
            is_deleted = soap.read_boolean(hour.get("delete", "false"), "delete")
            edits[start] = dict.fromkeys(tags.values()) if is_deleted else _values(hour, tags, problems)
    if not (edits or problems):
        raise soap.malformed("Give an HourlyProfile with at least one HourlyValues.")
    return edits


def _values(parent: Element, tags: Mapping[str, str], problems: list[Problem]) -> dict[str, Any]:
    """The values given, by field. One that is nil or left out stays as it is."""
    values: dict[str, Any] = {}
    given = [child for child in soap.children(parent, *tags) if not soap.is_nil(child)]
    if not given:
        raise soap.malformed(f"{soap.name_of(parent)} gives no value. It takes {', '.join(tags)}.")
    for child in given:
        with _gathered(problems):
            tag = soap.name_of(child)
            if tags[tag] in values:
                raise soap.malformed(f"{tag} is given twice.")
            values[tags[tag]] = (soap.read_boolean if tag == "Available" else soap.read_number)(
                child.text or "", tag
            )
    return values


@contextmanager
def _gathered(problems: list[Problem]) -> Iterator[None]:
    """Note a refusal and read on, so that the sender hears of every problem at once."""
    try:
        yield
    except InvalidInput as refusal:
        problems += refusal.problems
