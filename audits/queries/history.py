"""The hours behind a resource's historic score, and its trend."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from audits.models import Source
from audits.queries.scores import side_by_side
from core.models import HistoricScore, Resource
from core.queries import historic_scores
from rules.errors import MissingData
from rules.history import HistoryRule
from rules.money import ZERO

TREND_HOURS = 300


@dataclass(frozen=True)
class Step:
    """An hour that counts, and the historic score that it leads to as the hours now stand."""

    start: datetime
    score_percent: Decimal
    historic_percent: Decimal


@dataclass(frozen=True)
class History:
    """`score` is the one that clearing uses now. The trend comes oldest first."""

    resource: Resource
    rule: HistoryRule
    score: Decimal
    restart: HistoricScore | None
    trend: list[Step]

    @property
    def score_percent(self) -> Decimal:
        return 100 * self.score

    @property
    def hours(self) -> int:
        return min(len(self.trend), self.rule.history_hours)

    @property
    def is_disqualified(self) -> bool:
        return self.rule.disqualifies(self.score)


def history_rule(resource: Resource, now: datetime) -> HistoryRule:
    if (rule := resource.market.rules_at(now).history) is None:
        raise MissingData.because("no_historic_score", "This market's rules keep no historic score.")
    return rule


def last_restart(resource: Resource) -> HistoricScore | None:
    return resource.historic_scores.exclude(restart_reason="").first()


def counted_hours(
    resource: Resource, rule: HistoryRule, restart: HistoricScore | None, most: int
) -> dict[datetime, Decimal]:
    """The latest scores that count, oldest first. Shadow scores count only in a shadow market."""
    hours = resource.scores.filter(score__isnull=False, seconds__gte=60 * rule.fewest_minutes)
    if not resource.market.is_shadow:
        hours = hours.filter(source=Source.OFFICIAL)
    if restart:
        hours = hours.filter(start__gte=restart.effective_at)
    latest = side_by_side(hours).order_by("-start").values_list("start", "score")[:most]
    return {start: score or ZERO for start, score in reversed(list(latest))}


def history_of(resource: Resource, now: datetime) -> History:
    rule, restart = history_rule(resource, now), last_restart(resource)
    shown = max(TREND_HOURS, rule.history_hours)
    hours = counted_hours(resource, rule, restart, shown + rule.history_hours)
    scores = list(hours.values())
    trend = [
        Step(start, 100 * score, 100 * rule.mean_of(scores[:count]))
        for count, (start, score) in enumerate(hours.items(), 1)
    ]
    return History(resource, rule, historic_scores([resource], now)[resource.pk], restart, trend[-shown:])
