"""How two states of an offer differ, in the words that reviews, receipts and comparisons share."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from itertools import groupby
from zoneinfo import ZoneInfo

from offers.day_terms import DayTerms
from rules.money import plain
from rules.offers import FINANCIAL_FIELDS, OFFER_FIELDS
from rules.operating_day import HOUR, hour_label, hours_of

DAILY = "Daily offer"
LABELS = {
    "available": "Status",
    "arr_mw_per_min": "ARR (MW/min)",
    "low_limit_mw": "Low limit (MW)",
    "high_limit_mw": "High limit (MW)",
    "capacity_price": "Capacity price ($/MW)",
    "ito_price": "ITO ($/MW)",
    "service_price": "Service price ($/MW)",
}
_OTHER_LABELS = {"daily": "Standing", "curve": "Energy offer"}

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
        return (LABELS | _OTHER_LABELS)[self.field]


def written(field: str, value: Decimal | bool | None) -> str | None:
    """A value as a person would type it."""
    if value is None:
        return None
    if isinstance(value, bool):
        return "Available" if value else "Unavailable"
    return f"{value:.2f}" if field in FINANCIAL_FIELDS else plain(value)


def name_hours(starts: Iterable[datetime], zone: ZoneInfo) -> str:
    """Hours with their runs joined, such as `HE08, HE17–HE20`."""
    names = []
    for _, run in groupby(enumerate(sorted(starts)), key=lambda pair: pair[1] - pair[0] * HOUR):
        first, *rest = (f"HE{hour_label(start, zone)}" for _, start in run)
        names.append(f"{first}–{rest[-1]}" if rest else first)
    return ", ".join(names)


def differences(
    resource: str, day: date, zone: ZoneInfo, before: DayTerms, after: DayTerms
) -> list[Difference]:
    """The daily offer's differences, then the hours'. Hours that only follow it are left out."""
    old, new = before.stated(None), after.stated(None)
    daily: list[_Change] = [("daily", _standing(before), _standing(after))]
    daily += [(name, written(name, old.get(name)), written(name, new.get(name))) for name in LABELS]
    hourly: dict[_Change, list[datetime]] = defaultdict(list)
    for start in hours_of(day, zone):
        overridden = {*before.stated(start), *after.stated(start)}
        old, new = vars(before.at(start)), vars(after.at(start))
        for name in OFFER_FIELDS:
            if name in overridden and old[name] != new[name]:
                hourly[name, written(name, old[name]), written(name, new[name])].append(start)
    return [
        *(Difference(resource, day, DAILY, *change) for change in daily if change[1] != change[2]),
        *(Difference(resource, day, name_hours(starts, zone), *change) for change, starts in hourly.items()),
    ]


def _standing(terms: DayTerms) -> str:
    if terms.is_own:
        return "Starts on this day" if terms.daily else "Cancelled"
    return "Carried forward" if terms.daily else "No offer"
