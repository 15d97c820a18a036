"""Whether a change to an offer may be accepted: its terms, its windows and its audited limits."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime

from core import formats
from core.models import Resource
from offers.changes import DailyAction, DayChange
from offers.queries import OfferDay
from rules.errors import Problem
from rules.money import to_cents
from rules.offers import FINANCIAL_FIELDS, PHYSICAL_FIELDS, OfferTerms
from rules.operating_day import hour_label
from rules.resources import ResourceType
from rules.rulebook import Rulebook
from rules.windows import HourWindow


def terms_problems(terms: OfferTerms, resource: Resource, rules: Rulebook, now: datetime) -> list[Problem]:
    """The rules that these terms break, whatever the time."""
    return rules.check_offer(terms, resource.facts_at(now)) or [
        Problem("too_precise", "Prices are in dollars and whole cents.", field)
        for field in FINANCIAL_FIELDS
        if getattr(terms, field) != to_cents(getattr(terms, field))
    ]


def still_open(window: HourWindow, now: datetime) -> str:
    """In a sentence, what may still change in an hour."""
    fields = set(window.open_fields(now))
    if fields >= {*PHYSICAL_FIELDS, *FINANCIAL_FIELDS}:
        return "Everything may still change."
    if fields >= set(FINANCIAL_FIELDS):
        return "Status and prices may still change. Ask ISO staff to redeclare the ARR or limits."
    if fields >= set(PHYSICAL_FIELDS):
        return "A redeclaration changes status, ARR and limits only."
    return "Only the status may still change." if fields else "The hour is over."


@dataclass(frozen=True)
class ChangeCheck:
    """Judges one change against the offer as it stands."""

    change: DayChange
    before: OfferDay
    now: datetime
    is_redeclaration: bool

    @property
    def rules(self) -> Rulebook:
        return self.change.resource.market.rules_on(self.change.day)

    def problems(self) -> list[Problem]:
        if not self.change.resource.is_approved:
            message = "The resource is not approved, so it cannot be offered."
            return [self._placed(Problem("not_approved", message, "resource"), None)]
        found = [self._placed(problem, None) for problem in self._daily_problems()]
        hours = set(self.before.hours)
        for start in self.change.hours:
            if start in hours:
                found += [self._placed(problem, start) for problem in self._hour_problems(start)]
            else:
                message = f"{start.isoformat()} is not the start of an hour of {self.change.day}."
                found.append(Problem("hour_outside_day", message, "start", self.change.rows.get(start)))
        return found

    def warnings(self) -> list[Problem]:
        facts = self.change.resource.facts_at(self.now)
        offers = {None: self.change.daily} if isinstance(self.change.daily, OfferTerms) else {}
        return [
            self._placed(warning, start)
            for start, offer in [*offers.items(), *self.change.physical.items()]
            if offer is not None
            for warning in self.rules.offer_warnings(offer, facts)
        ]

    def _daily_problems(self) -> Iterator[Problem]:
        daily, resource = self.change.daily, self.change.resource
        if daily is DailyAction.KEEP:
            return
        if isinstance(daily, OfferTerms):
            yield from terms_problems(daily, resource, self.rules, self.now)
        closes_at = self.rules.daily_deadline(self.change.day, resource.market.zone)
        if self.is_redeclaration:
            yield Problem("not_redeclarable", "A redeclaration changes hours, not the daily offer.")
        elif closes_at <= self.now:
            message = (
                f"Daily offers for this day closed at {self._time(closes_at)}. "
                "Change its hours instead, or offer for a later day."
            )
            yield Problem("window_closed", message, "operating_date")

    def _hour_problems(self, start: datetime) -> Iterator[Problem]:
        change, resource = self.change, self.change.resource
        old = self.before.terms_at(start)
        given = old.overridden(change.physical.get(start), change.financial.get(start))
        changed = old.differences(self._terms_after(start))
        # What is left as it was is not judged again, so a unit can always be made unavailable.
        judged = set(changed) if changed == ["available"] and not given.available else set()
        if not judged:
            judged.update(PHYSICAL_FIELDS if change.physical.get(start) else ())
            judged.update(FINANCIAL_FIELDS if change.financial.get(start) else ())
        yield from (
            each for each in terms_problems(given, resource, self.rules, self.now) if each.field in judged
        )

        window = self.rules.hour_window(
            start, ResourceType(resource.type), resource.market.zone, redeclaration=self.is_redeclaration
        )
        if field := next((field for field in changed if field not in window.open_fields(self.now)), None):
            closed = (
                f"This closed at {self._time(window.closes_at[field])}. " if field in window.closes_at else ""
            )
            yield Problem("window_closed", closed + still_open(window, self.now), field)

    def _terms_after(self, start: datetime) -> OfferTerms:
        override = self.before.overrides.get(start)
        physical = self.change.physical.get(start, override.physical if override else None)
        financial = self.change.financial.get(start, override.financial if override else None)
        return self.before.daily_terms.overridden(physical, financial)

    def _placed(self, problem: Problem, start: datetime | None) -> Problem:
        """Say which hour is meant. A daily offer's problem is already beside its field or row."""
        if start is not None:
            label = hour_label(start, self.change.resource.market.zone)
            problem = replace(problem, message=f"HE{label}: {problem.message}")
        return problem.at_row(self.change.rows.get(start))

    def _time(self, instant: datetime) -> str:
        local = instant.astimezone(self.change.resource.market.zone)
        return f"{local:%H:%M %Z} on {formats.day(local.date())}"
