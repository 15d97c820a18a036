"""Who is self-scheduled by an approved request, and with what limits."""

from dataclasses import dataclass
from datetime import datetime

from django.db.models import OuterRef, Q, Subquery

from core.models import Market
from market.models import SelfScheduleRequest
from rules.offers import Physical


@dataclass(frozen=True)
class SelfSchedules:
    """The approved requests that bear on a period, oldest first."""

    approved: list[SelfScheduleRequest]

    def at(self, instant: datetime) -> dict[int, Physical]:
        """The limits of each resource that is self-scheduled at an instant of the period, by its id."""
        return {pk: limits for pk, request in self.holding_at(instant).items() if (limits := request.limits)}

    def holding_at(self, instant: datetime) -> dict[int, SelfScheduleRequest]:
        """The last request of each resource to have taken effect, which may be a stop."""
        begun = (each for each in self.approved if each.effective_at and each.effective_at <= instant)
        return {request.resource_id: request for request in begun}


def self_schedules(market: Market, start: datetime, end: datetime) -> SelfSchedules:
    """Enough to answer for any instant from `start` to `end`, both included, in one query."""
    requests = SelfScheduleRequest.objects
    last_before = requests.filter(resource=OuterRef("pk"), effective_at__lt=start).order_by("-id")
    carried_in = market.resources.values(last=Subquery(last_before.values("pk")[:1]))
    within = Q(resource__market=market, effective_at__range=(start, end))
    return SelfSchedules(list(requests.filter(within | Q(pk__in=carried_in)).order_by("id")))
