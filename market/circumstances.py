"""What only some rulebooks ask about a resource in an hour. Each is loaded only if its rulebook does."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

from core.models import Market, Resource
from core.queries import historic_scores
from market.queries.selection import latest_reports
from market.queries.self_schedules import SelfSchedules, self_schedules
from market.queries.signals import Mileages, signal_mileages
from market.wording import reads
from rules.offers import OfferTerms
from rules.operating_day import day_bounds
from rules.resources import Signal
from rules.rulebook.selection import Reading
from rules.selection import Candidate, UnitState


def with_expected_mileage(
    candidate: Candidate, signal: Signal, mileages: Mileages, start: datetime
) -> Candidate:
    own, traditional = (mileages.at(start, each) for each in (signal, Signal.REG_A))
    ratio = mileages.market.rules_at(start).expected_mileage_ratio(own, traditional)
    return replace(candidate, service_factor=own, mileage_ratio=ratio)


class Circumstances:
    """A day's self-schedules, reports of units' states, historic scores and expected mileages."""

    def __init__(self, market: Market, day: date, resources: Sequence[Resource]) -> None:
        period, rules = day_bounds(day, market.zone), market.rules_on(day)
        self._resources = resources
        self.self_schedules = self_schedules(market, *period) if rules.self_scheduling else SelfSchedules([])
        self._reports = latest_reports(market, *period) if reads(market, Reading.UNIT_STATE) else {}
        self._mileages = signal_mileages(market, *period) if rules.usual_mileages else None
        self._scores: dict[datetime, dict[int, Decimal]] = {}

    def with_track_record(
        self, candidate: Candidate, resource: Resource, terms: OfferTerms, start: datetime
    ) -> Candidate:
        """With the historic score as the hour begins, and the mileage expected of the offer's signal."""
        if start not in self._scores:
            self._scores[start] = historic_scores(self._resources, start)
        if (score := self._scores[start].get(resource.pk)) is not None:
            candidate = replace(candidate, historic_score=score)
        if self._mileages is None or terms.signal is None:
            return candidate
        return with_expected_mileage(candidate, terms.signal, self._mileages, start)

    def reported_state(self, resource: Resource, start: datetime) -> UnitState:
        report = self._reports.get((resource.pk, start))
        return report.state if report else UnitState()
