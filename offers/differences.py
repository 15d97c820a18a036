"""How two states of an offer differ, in the words that reviews, receipts and comparisons share."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from itertools import groupby
from zoneinfo import ZoneInfo

from core.models import Resource
from offers.day_terms import DayTerms
from rules.offer_layout import Values
from rules.operating_day import HOUR, hour_label, hours_of
from rules.rulebooks import RULEBOOKS

DAILY = "Daily offer"
FIELDS = {field.name: field for rules in RULEBOOKS.values() for field in rules.offer_layout.fields}
"""Every rulebook's fields. Those that share a name are the same."""
_LABELS = {name: field.heading for name, field in FIELDS.items()} | {
    "daily": "Standing",
    "curve": "Energy offer",
}

_Change = tuple[str, str | None, str | None]


@dataclass(frozen=True)
class Difference:
    """One field's change. `hours` names the hours that share it, or the daily offer."""

    resource: str
    operating_date: date
    hours: str
    field: str
    before: str | None
    after: str | None

    @property
    def label(self) -> str:
        return _LABELS[self.field]


def name_hours(starts: Iterable[datetime], zone: ZoneInfo) -> str:
    """Hours with their runs joined, such as `HE08, HE17–HE20`."""
    names = []
    for _, run in groupby(enumerate(sorted(starts)), key=lambda pair: pair[1] - pair[0] * HOUR):
        first, *rest = (f"HE{hour_label(start, zone)}" for _, start in run)
        names.append(f"{first}–{rest[-1]}" if rest else first)
    return ", ".join(names)


def differences(resource: Resource, day: date, before: DayTerms, after: DayTerms) -> list[Difference]:
    """The daily offer's differences, then the hours'. Values that only follow it are left out."""
    layout, zone, unit = resource.market.offer_layout, resource.market.zone, resource.name

    def change(name: str, old: Values, new: Values) -> _Change:
        field = layout.by_name[name]
        return name, field.written(old.get(name)), field.written(new.get(name))

    old_daily, new_daily = layout.to_values(before.stated(None)), layout.to_values(after.stated(None))
    daily: list[_Change] = [("daily", _standing(before), _standing(after))]
    daily += [change(name, old_daily, new_daily) for name in layout.by_name]
    inherited = layout.to_values(vars(after.inherited))
    hourly: dict[_Change, list[datetime]] = defaultdict(list)
    for start in sorted(
        {*before.overridden_hours, *after.overridden_hours}.intersection(hours_of(day, zone))
    ):
        old, new = layout.to_values(vars(before.at(start))), layout.to_values(vars(after.at(start)))
        held = layout.to_values(before.stated(start))
        for name in new:
            follows = name not in held and new[name] == inherited[name]
            if old[name] != new[name] and not follows:
                hourly[change(name, old, new)].append(start)
    return [
        *(Difference(unit, day, DAILY, *each) for each in daily if each[1] != each[2]),
        *(Difference(unit, day, name_hours(starts, zone), *each) for each, starts in hourly.items()),
    ]


def _standing(terms: DayTerms) -> str:
    if terms.is_own:
        return "Starts on this day" if terms.daily else "Cancelled"
    return "Carried forward" if terms.daily else "No offer"
