"""Using one day's offer, or an old version, as the pattern for a day."""

from dataclasses import replace
from datetime import date, datetime

from offers.changes import DailyAction, DayChange
from offers.day_terms import DayTerms
from offers.deadlines import daily_window, window_of
from offers.differences import Difference, differences
from offers.queries import OfferDay
from rules.errors import InvalidInput
from rules.offers import values_of
from rules.operating_day import hours_by_label


def terms_on(source: OfferDay, day: date) -> DayTerms:
    """An offer laid on another day's hours, label by label. An HE02X with no match follows HE02."""
    zone, terms = source.resource.market.zone, source.terms
    theirs = hours_by_label(source.day, zone)
    matches = {
        start: match
        for label, start in hours_by_label(day, zone).items()
        if (match := theirs.get(label) or theirs.get(label.removesuffix("X")))
    }
    return replace(
        terms,
        physical={start: terms.physical[at] for start, at in matches.items() if at in terms.physical},
        financial={start: terms.financial[at] for start, at in matches.items() if at in terms.financial},
    )


def compare(old: OfferDay, new: OfferDay) -> list[Difference]:
    return differences(new.resource, new.day, terms_on(old, new.day), new.terms)


def copy_onto(source: OfferDay, target: OfferDay, now: datetime) -> DayChange:
    """The change that makes `target` offer what `source` does, in every part that is still open."""
    resource, wanted, held = target.resource, terms_on(source, target.day), target.terms
    if wanted.daily is None and not wanted.overridden_hours:
        raise InvalidInput.because("nothing_to_copy", f"That holds no offer of {resource} to copy.")
    replaces_daily = wanted.daily != held.daily and daily_window(resource.market, target.day).open_fields(now)
    inherited = (wanted if replaces_daily else held).inherited
    physical, financial = {}, {}
    for start in target.hours:
        if open_fields := window_of(resource, start).open_fields(now):
            terms = replace(held.at(start), **values_of(wanted.at(start), open_fields))
            physical[start] = None if terms.physical == inherited.physical else terms.physical
            if resource.market.offer_layout.has_hourly_prices:
                financial[start] = None if terms.financial == inherited.financial else terms.financial
    return DayChange(
        resource,
        target.day,
        (wanted.daily or DailyAction.CANCEL) if replaces_daily else DailyAction.KEEP,
        {start: each for start, each in physical.items() if each != held.physical.get(start)},
        {start: each for start, each in financial.items() if each != held.financial.get(start)},
        etag=target.etag,
    )
