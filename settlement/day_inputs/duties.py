"""Who was on regulation, when, and on what terms."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from core.models import Market, Resource
from market.models import Award
from market.queries.selection import current_awards
from market.queries.self_schedules import SelfSchedules, self_schedules
from offers.queries import offer_days
from rules.metering import Spans
from rules.money import rounded
from rules.offers import OfferTerms
from rules.operating_day import SECONDS_PER_HOUR, day_bounds, hour_of
from rules.settlement import Basis

WHOLE_HOUR = [[0, SECONDS_PER_HOUR]]

_BASES: dict[str, Basis] = {
    Award.Reason.TEST_ENVIRONMENT: Basis.TEST_ENVIRONMENT,
    Award.Reason.FORCED_IN: Basis.DIRECTED,
    Award.Reason.REPLACEMENT: Basis.DIRECTED,
}


@dataclass(frozen=True, slots=True)
class Duty:
    """A resource's hour on regulation and its terms: from an award or, in shadow settlement, its offer."""

    resource: Resource
    start: datetime
    adjusted_capacity_mw: Decimal
    offer: OfferTerms
    offer_version_id: int | None
    spans: Spans
    is_self_scheduled: bool
    basis: Basis = Basis.SELECTED
    award_id: int | None = None

    @property
    def seconds(self) -> int:
        return sum(last - first for first, last in self.spans)


def awarded_duties(market: Market, day: date, resources: Mapping[int, Resource]) -> Iterator[Duty]:
    period = day_bounds(day, market.zone)
    requests = self_schedules(market, *period) if market.rules_on(day).self_scheduling else SelfSchedules([])
    for award in current_awards(market, *period).filter(is_selected=True):
        yield Duty(
            resources[award.resource_id],
            award.start,
            award.adjusted_capacity_mw,
            award.offer,
            award.offer_version_id,
            award.spans,
            _was_self_scheduled(award, requests),
            _BASES.get(award.reason, Basis.SELECTED),
            award.pk,
        )


def own_duties(
    day: date, resources: Mapping[int, Resource], regulated: Iterable[tuple[int, datetime]]
) -> Iterator[Duty]:
    """With no selection to go by, a resource was assigned whenever its telemetry says that it was."""
    offers = offer_days(resources.values(), day)
    for pk, start in sorted(regulated):
        resource, terms, version = resources[pk], offers[pk].terms_at(start), offers[pk].version_at(start)
        capacity_mw = rounded(terms.capacity_mw * resource.derate_factor, 6)
        version_id = version.pk if version else None
        yield Duty(resource, start, capacity_mw, terms, version_id, WHOLE_HOUR, terms.self_scheduled)


def _was_self_scheduled(award: Award, requests: SelfSchedules) -> bool:
    """For any part of the hour. An award keeps only its first and last reasons, so the requests count too."""
    if _BASES.get(award.decision) == Basis.DIRECTED:
        return False
    if award.self_scheduled or Award.Reason.SELF_SCHEDULED in (award.reason, award.decision):
        return True
    changes = [at for each in requests.approved if (at := each.effective_at) and hour_of(at) == award.start]
    return any(award.resource_id in requests.at(instant) for instant in (award.start, *changes))
