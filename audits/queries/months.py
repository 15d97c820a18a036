"""A resource's month of scores, for its calendar and its performance report."""

from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from audits.models import Score, Source
from audits.queries.pricing import Pricing, known_total
from audits.queries.scores import last_regulated_day, regulated
from core.models import Resource
from rules.money import ZERO
from rules.months import last_day_of, month_after, month_before, month_name, month_of
from rules.operating_day import day_start, days_between, hours_by_label
from rules.track_record import TrackRecord


@dataclass(frozen=True)
class Totals:
    """`earned` and `lost` are dollars at market prices, and None if no hour has a value."""

    record: TrackRecord
    earned: Decimal | None
    lost: Decimal | None


@dataclass(frozen=True)
class Day:
    """`cells` has one entry for each of the month's hour labels, None where there is no score."""

    date: date
    cells: list[Score | None]
    totals: Totals


class Month:
    """An hour is shown by its official score or, if it has none, by its shadow score."""

    def __init__(self, resource: Resource, first_date: date) -> None:
        self.resource, self.first_date = resource, first_date
        self.previous_date, self.next_date = month_before(first_date), month_after(first_date)
        self.last_date = last_day_of(first_date)
        zone, self.rules = resource.market.zone, resource.market.rules_on(first_date)
        start, end = day_start(first_date, zone), day_start(self.next_date, zone)
        self.scores = list(regulated(resource.scores.all(), start, end).order_by("start"))
        self.pricing = Pricing(resource, start, end)
        self.totals = self._totals(self.scores)
        self.shadow_hours = sum(score.source == Source.SHADOW for score in self.scores)

        by_start: dict[datetime | None, Score] = {score.start: score for score in self.scores}
        hours = {day: hours_by_label(day, zone) for day in days_between(first_date, self.last_date)}
        self.labels = sorted({label for starts in hours.values() for label in starts})
        cells = {
            day: [by_start.get(starts.get(label)) for label in self.labels] for day, starts in hours.items()
        }
        self.days = [Day(day, row, self._totals(list(filter(None, row)))) for day, row in cells.items()]

    @property
    def title(self) -> str:
        return f"Performance of {self.resource} in {month_name(self.first_date)}"

    @property
    def scored_days(self) -> list[Day]:
        return [day for day in self.days if any(day.cells)]

    def lowest(self, count: int) -> list[Score]:
        """The hours that lost most points or, if none lost any, the first as an example."""
        ranked = sorted(
            (score for score in self.scores if score.score is not None), key=lambda score: score.score or ZERO
        )
        return [score for score in ranked[:count] if score.score != 1] or ranked[:1]

    def _totals(self, scores: list[Score]) -> Totals:
        earned, lost = (known_total(map(value, scores)) for value in (self.pricing.earned, self.pricing.lost))
        return Totals(TrackRecord.of(scores), earned, lost)


def latest_month(resource: Resource, now: datetime) -> date:
    """The first day of the month in which the resource last regulated, or else of this month."""
    return month_of(last_regulated_day(resource.scores.all(), resource.market, now))
