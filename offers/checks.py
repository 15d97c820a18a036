"""Whether a change to an offer may be accepted, and what would keep an accepted one from being selected."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date, datetime
from decimal import Decimal
from functools import cache, cached_property

from core.models import Market, Resource
from offers.changes import DailyAction, DayChange
from offers.day_terms import DayTerms, Row
from offers.deadlines import daily_window, paused_words, still_open, when, window_of
from offers.differences import FIELDS, Difference, differences, name_hours
from offers.queries import EnergyCurves
from rules.errors import Problem
from rules.money import to_cents
from rules.offer_layout import OfferLayout
from rules.offers import FINANCIAL_FIELDS, PHYSICAL_FIELDS, OfferTerms
from rules.operating_day import HOUR, day_of, hours_of
from rules.resources import ResourceFacts
from rules.windows import HourWindow


def hindrances(
    resource: Resource, terms: DayTerms, curves: EnergyCurves, scores: Mapping[int, Decimal], now: datetime
) -> list[Problem]:
    """Warnings about the hours of a day that are offered and not yet over. Each names its hours.

    `scores` holds the historic scores, by resource id, where the rulebook keeps them.
    """
    zone, rules = resource.market.zone, resource.market.rules_on(curves.day)

    @cache
    def bars(offer: OfferTerms, facts: ResourceFacts) -> list[Problem]:
        broken = rules.check_offer(offer, facts)
        ending = "The resource cannot be selected until that is corrected."
        return [
            *(replace(each, message=f"{each.message} {ending}") for each in broken),
            *rules.offer_cautions(offer, facts, scores.get(resource.pk)),
        ]

    unpriced = Problem("unpriced", "With no daily offer and no prices of its own, it is offered at $0.")
    hours: dict[Problem, list[datetime]] = defaultdict(list)
    for start in hours_of(curves.day, zone):
        if now < start + HOUR and (offer := terms.at(start)).available:
            for problem in bars(offer, curves.facts_at(resource, start)):
                hours[problem].append(start)
            if terms.daily is None and start not in terms.financial:
                hours[unpriced].append(start)
    return [
        Problem(
            each.code, f"{name_hours(starts, zone)}: {each.message}", rules.offer_layout.name_of(each.field)
        )
        for each, starts in hours.items()
    ]


@dataclass(frozen=True)
class ChangeCheck:
    """Judges one change against the offer as it stands. `carried_in` is the day before's daily offer."""

    change: DayChange
    before: DayTerms
    carried_in: OfferTerms | None
    curves: EnergyCurves
    now: datetime
    is_redeclaration: bool

    @property
    def market(self) -> Market:
        return self.change.resource.market

    @cached_property
    def layout(self) -> OfferLayout:
        return self.market.offer_layout

    @cached_property
    def after(self) -> DayTerms:
        """The day as it would be saved. A closed part that is only repeated stays exactly as it was."""
        after = self.change.applied_to(self.before, self.carried_in)
        if not self.layout.has_hourly_prices:
            daily_prices = after.inherited.financial
            after = replace(
                after, financial={at: each for at, each in after.financial.items() if each != daily_prices}
            )
        for start in (each for each in self.change.hours if each in self._windows):
            live = {
                *self._windows[start].open_fields(self.now),
                *self.before.at(start).differences(after.at(start)),
            }
            for part, fields in (("physical", PHYSICAL_FIELDS), ("financial", FINANCIAL_FIELDS)):
                if live.isdisjoint(fields):
                    overrides = {**getattr(after, part), start: getattr(self.before, part).get(start)}
                    after = replace(after, **{part: {at: each for at, each in overrides.items() if each}})  # type: ignore[arg-type]
        return after

    @cached_property
    def differences(self) -> list[Difference]:
        return differences(self.change.resource, self.change.day, self.before, self.after)

    @cached_property
    def findings(self) -> list[tuple[Row, Problem]]:
        """Every reason to refuse the change, with the row that it concerns."""
        if not self.change.resource.is_approved:
            message = "The resource is not approved, so it cannot be offered."
            return [(None, Problem("not_approved", message, "resource"))]
        found: list[tuple[Row, Problem]] = [(None, problem) for problem in self._daily_problems()]
        found += [] if found else self._inheriting_problems()
        for start in self.change.hours:
            found += [(start, problem) for problem in self._hour_problems(start)]
        return [(row, replace(each, field=self.layout.name_of(each.field))) for row, each in found]

    @property
    def problems(self) -> list[Problem]:
        """The findings as they read away from the grid. Hours that share one, and its line, are joined."""
        lines, zone = self.change.rows, self.market.zone
        hours: dict[tuple[date, Problem], list[datetime]] = defaultdict(list)
        for row, problem in self.findings:
            line = lines.get(row) or lines.get(None) or min(lines.values(), default=None)
            hours[day_of(row, zone) if row else self.change.day, problem.at_row(line)] += [row] if row else []
        problems = []
        for (day, problem), starts in hours.items():
            where = f"{self.change.resource}, {day} {name_hours(starts, zone)}".strip()
            problems.append(replace(problem, message=f"{where}: {problem.message}"))
        return problems

    @cached_property
    def _windows(self) -> dict[datetime, HourWindow]:
        return {
            start: window_of(self.change.resource, start, redeclaration=self.is_redeclaration)
            for start in hours_of(self.change.day, self.market.zone)
        }

    @cached_property
    def _is_all_closed(self) -> bool:
        return not any(
            self.change.fields_at(start).intersection(window.open_fields(self.now))
            for start, window in self._windows.items()
        )

    def _daily_problems(self) -> Iterator[Problem]:
        if not self.change.touches_daily:
            return
        window = daily_window(self.market, self.change.day)
        closes_at = window.final_close_at
        if self.is_redeclaration:
            yield Problem("not_redeclarable", "A redeclaration changes hours, not the daily offer.")
        elif pause := window.pause_at(self.now):
            yield Problem("window_closed", paused_words(self.market, pause, closes_at), "operating_date")
        elif closes_at <= self.now:
            has_own_windows = any(closes_at < each.final_close_at for each in self._windows.values())
            way_out = "Change its hours instead, or offer" if has_own_windows else "Offer"
            closed = when(self.market, closes_at)
            message = f"Daily offers for this day closed at {closed}. {way_out} for a later day."
            yield Problem("window_closed", message, "operating_date")
        if missing := self.change.missing_fields(self.before):
            for field in dict.fromkeys(self.layout.by_term[term] for term in missing):
                yield Problem("required", f"The daily offer needs its {field.heading}.", field.name)
        elif self.after.daily and self.change.daily is not DailyAction.CARRY:
            yield from self._broken_rules(None, self.before.inherited, self.after.daily)

    def _inheriting_problems(self) -> list[tuple[Row, Problem]]:
        """A new daily range must also fit each hour that follows it and has an energy offer of its own."""
        old, new = self.before.inherited, self.after.inherited
        if old.physical == new.physical or not new.available or not self.after.is_own:
            return []
        size = self.layout.words.size
        return [
            (start, replace(problem, message=f"{problem.message} Give this hour {size} of its own."))
            for start in self._windows
            if start not in self.after.physical and (self.change.resource.pk, start) in self.curves.offers
            for problem in self._broken_rules(start, old, new)
        ]

    def _hour_problems(self, start: datetime) -> Iterator[Problem]:
        if start not in self._windows:
            message = f"{start.isoformat()} is not the start of an hour of {self.change.day}."
            yield Problem("hour_outside_day", message, "start")
            return
        old, new = self.before.at(start), self.after.at(start)
        held, stated = self.before.stated(start), self.after.stated(start)
        if start in self.after.financial and not self.layout.has_hourly_prices:
            message = "This market takes one price for the whole day. Change it in the daily offer."
            yield Problem("not_hourly", message, "capacity_price")
            return
        for fields in (PHYSICAL_FIELDS, FINANCIAL_FIELDS):
            if any(name in stated and stated[name] != held.get(name) for name in fields):
                yield from (each for each in self._broken_rules(start, old, new) if each.field in fields)

        window = self._windows[start]
        # Closed values may be repeated beside a change to open ones, but are no submission by themselves.
        asked = old.differences(new) or (sorted(self.change.fields_at(start)) if self._is_all_closed else [])
        hourly = [
            term for term in asked if term in self.layout.by_term and self.layout.by_term[term].is_hourly
        ]
        if late := [term for term in hourly if term not in window.open_fields(self.now)]:
            yield Problem("window_closed", self._closed(start, late[0]), late[0])

    def _broken_rules(self, row: Row, old: OfferTerms, new: OfferTerms) -> list[Problem]:
        facts = self.curves.facts_at(self.change.resource, row)
        problems = self.market.rules_on(self.change.day).check_offer(new, facts)
        # A resource can always be pulled, even if its limits no longer fit.
        if new.physical == replace(old.physical, available=False):
            problems = [each for each in problems if each.field not in PHYSICAL_FIELDS]
        return [*problems, *_layout_problems(self.layout, new)]

    def _closed(self, start: datetime, term: str) -> str:
        window, words = self._windows[start], self.layout.words
        if term not in window.closes_at:
            return f"A redeclaration changes the {words.physical} only."
        if pause := window.pause_at(self.now):
            return paused_words(self.market, pause, window.closes_at[term])
        closed = f"{self.layout.by_term[term].label} closed at {when(self.market, window.closes_at[term])}."
        if start + HOUR <= self.now:
            return f"{closed} The hour is over."
        remaining = still_open(self.layout, window, self.now)
        sentences = [
            closed,
            f"You may still change the {remaining}." if remaining else "",
            words.redeclare if term in PHYSICAL_FIELDS else "",
        ]
        return " ".join(filter(None, sentences))


def _layout_problems(layout: OfferLayout, terms: OfferTerms) -> Iterator[Problem]:
    """What no rulebook takes: a fraction of a cent, or a term that is no part of its offer."""
    for term, field in layout.by_term.items():
        if field.is_price and getattr(terms, term) != to_cents(getattr(terms, term)):
            yield Problem("too_precise", "Prices are in dollars and whole cents.", term)
    for term, blank in layout.unused_terms.items():
        if getattr(terms, term) != blank:
            yield Problem(
                "not_offered",
                f"{FIELDS[term].label} is no part of an offer in this market. Leave it out.",
                term,
            )
