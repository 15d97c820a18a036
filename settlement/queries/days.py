"""Where each day of a market stands: lacking, unsettled, settled, or settled on inputs since changed."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from django.db.models import Q, QuerySet
from django.urls import reverse

from audits.models import Score, Source, TelemetryHour
from core.models import Market
from rules.money import ZERO
from rules.months import month_before, month_of
from rules.operating_day import DAY, day_start, days_between
from rules.settlement import Cause
from settlement.models import Line, Settlement
from settlement.queries.inputs import causes_between, marks_of
from settlement.queries.openings import first_day_to_settle

MONTHS_WATCHED = 2
_CHECKED_AT_ONCE = 7 * DAY


@dataclass(frozen=True)
class DayStanding:
    day: date
    settlement: Settlement | None
    changed: list[Cause]
    lacking: list[str]

    def get_absolute_url(self) -> str:
        return reverse("settlement-day", args=[self.day])

    @property
    def status(self) -> str:
        if self.lacking:
            return "lacking"
        if self.settlement is None:
            return "unsettled"
        return "changed" if self.changed else self.settlement.stage

    @property
    def is_due(self) -> bool:
        return self.settlement is None or bool(self.changed or self.lacking)


def lacking_days(market: Market, first: date, last: date) -> dict[date, list[str]]:
    """The days of a shadow market with telemetry that has no score, each with what it lacks."""
    if not market.is_shadow:
        return {}
    telemetry = TelemetryHour.objects.filter(
        Q(awaits_scoring=True) | Q(lacks_offer=True),
        resource__market=market,
        source=Source.OFFICIAL,
        is_current=True,
        start__gte=day_start(first, market.zone),
        start__lt=day_start(last + DAY, market.zone),
    )
    lacking = defaultdict(set)
    for start, name, awaits_scoring in telemetry.values_list("start", "resource__name", "awaits_scoring"):
        what = f"a score for {name}'s newest telemetry" if awaits_scoring else f"an offer to score {name} by"
        lacking[market.day_of(start)].add(what)
    return {day: sorted(lacking[day]) for day in sorted(lacking)}


def days_to_settle(market: Market, first: date, last: date) -> list[date]:
    """Every day since the market's first or, in shadow settlement, each scored on regulation."""
    if market.is_shadow:
        period = day_start(first, market.zone), day_start(last + DAY, market.zone)
        scores = Score.objects.filter(resource__market=market, source=Source.OFFICIAL, is_current=True)
        regulated = scores.filter(seconds__gt=0, start__gte=period[0], start__lt=period[1])
        starts = regulated.exclude(telemetry=None).values_list("start", flat=True).distinct()
        settled = market.settlements.filter(operating_date__range=(first, last))
        return sorted({*map(market.day_of, starts), *settled.values_list("operating_date", flat=True)})
    opened = first_day_to_settle(market)
    return days_between(max(first, opened), last) if opened else []


def standings(market: Market, first: date, last: date, *, now: datetime) -> list[DayStanding]:
    """The days in a range that are over and have something to settle, oldest first."""
    over = first, min(last, market.day_of(now) - DAY)
    lacking = lacking_days(market, *over)
    days = sorted({*days_to_settle(market, *over), *lacking})
    current = market.settlements.filter(is_current=True, operating_date__range=(first, last))
    settled = {each.operating_date: each for each in current}
    changed = changes_since(market, settled.values())
    return [DayStanding(day, settled.get(day), changed.get(day, []), lacking.get(day, [])) for day in days]


def watched_months(market: Market, now: datetime) -> list[date]:
    """Those that staff's home page speaks of, from this one back."""
    months = [month_of(market.day_of(now))]
    for _ in range(MONTHS_WATCHED):
        months.append(month_before(months[-1]))
    return months


def watched_settlements(market: Market, now: datetime) -> QuerySet[Settlement]:
    since = watched_months(market, now)[-1]
    return market.settlements.filter(is_current=True, operating_date__gte=since).order_by("operating_date")


def changes_since(market: Market, settlements: Iterable[Settlement]) -> dict[date, list[Cause]]:
    """The days whose inputs have changed since these settlements, each with its causes."""
    then = {each.operating_date: each.marks for each in settlements}
    marks = marks_of(market, list(then)) if then else {}
    return {day: causes for day in then if (causes := causes_between(then[day], marks[day]))}


def known_changed_days(market: Market, now: datetime) -> list[date]:
    """The last week is checked at once. An older day is checked once the schedule has found it changed."""
    suspect = Q(operating_date__gte=market.day_of(now) - _CHECKED_AT_ONCE) | Q(was_found_changed=True)
    return list(changes_since(market, watched_settlements(market, now).filter(suspect)))


@dataclass
class Balance:
    """An hour's lines. `outside` is those that belong to no pool, such as net energy."""

    start: datetime
    credits: Decimal = ZERO
    charges: Decimal = ZERO
    outside: Decimal = ZERO

    @property
    def difference(self) -> Decimal:
        return self.credits - self.charges


def balances(settlement: Settlement) -> list[Balance]:
    """Each hour's credits and charges, added up again from the lines of the statements."""
    pooled = {kind.code for kind in settlement.imprint.kinds if kind.pool}
    amounts = defaultdict(list)
    lines = Line.objects.filter(statement__settlement=settlement)
    for start, kind, amount in lines.values_list("start", "kind", "amount"):
        amounts[start].append((kind in pooled, amount))
    return [
        Balance(
            start,
            credits=sum((amount for is_pooled, amount in hour if is_pooled and amount > 0), ZERO),
            charges=sum((-amount for is_pooled, amount in hour if is_pooled and amount < 0), ZERO),
            outside=sum((amount for is_pooled, amount in hour if not is_pooled), ZERO),
        )
        for start, hour in amounts.items()
    ]
