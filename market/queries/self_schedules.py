"""Who is self-scheduled by an approved request, and with what limits."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from django.db.models import OuterRef, Q, Subquery

from core.models import Market, Resource
from core.queries import first_of_each
from market.models import SelfScheduleRequest
from market.queries.requirements import requirements_on
from offers.queries import offer_days
from rules.errors import Conflict, MissingData
from rules.money import ZERO
from rules.offers import Physical
from rules.operating_day import hour_name, hour_of
from rules.self_scheduling import Room, SelfScheduling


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


def rules_for_requests(market: Market, now: datetime) -> SelfScheduling:
    if (rules := market.rules_at(now).self_scheduling) is None:
        raise Conflict.because("no_self_schedules", f"{market} takes no requests to self-schedule.")
    return rules


def last_approved(resources: Iterable[Resource]) -> dict[int, SelfScheduleRequest]:
    """Each resource's latest approved request, by its id. It may not have taken effect yet."""
    approved = SelfScheduleRequest.objects.filter(status=SelfScheduleRequest.Status.APPROVED)
    return {each.resource_id: each for each in first_of_each(approved, [each.pk for each in resources])}


def room_for(request: SelfScheduleRequest, effective_at: datetime) -> Room:
    """How a start or a change would fit into the hour in which it took effect. It sums up rivals' limits."""
    market, start = request.market, hour_of(effective_at)
    if (required := requirements_on(market, market.day_of(start)).get(start)) is None:
        message = f"{hour_name(start, market.zone)} has no requirement to hold the request against."
        raise MissingData.because("missing_requirement", message)
    scheduled = self_schedules(market, effective_at, effective_at).at(effective_at)
    own = scheduled.pop(request.resource_id, None)
    return Room(
        Decimal(required.capacity_mw),
        others_mw=sum((limits.capacity_mw for limits in scheduled.values()), ZERO),
        own_mw=own.capacity_mw if own else ZERO,
        asked_mw=request.limits.capacity_mw if request.limits else ZERO,
    )


@dataclass(frozen=True)
class Unit:
    """A resource as it stands. `approved_limits` are those of its latest approval, in effect yet or not."""

    resource: Resource
    offered_limits: Physical | None
    scheduled_limits: Physical | None
    approved_limits: Physical | None
    free_from: datetime | None

    @property
    def is_self_scheduled(self) -> bool:
        return self.scheduled_limits is not None

    @property
    def limits(self) -> Physical | None:
        return self.scheduled_limits or self.approved_limits or self.offered_limits

    @property
    def state(self) -> str:
        if self.offered_limits is None:
            return "Unavailable"
        if self.scheduled_limits:
            return "Self-scheduled" if self.approved_limits else "Stops next hour"
        if self.approved_limits:
            return "Starts next hour"
        return "Limited energy" if self.resource.is_limited_energy else "Offered to the pool"


def units_at(market: Market, resources: Sequence[Resource], now: datetime) -> list[Unit]:
    rules, offers = market.rules_at(now).self_scheduling, offer_days(resources, market.day_of(now))
    scheduled, latest = self_schedules(market, now, now).at(now), last_approved(resources)
    units = []
    for resource in resources:
        offer, last = offers[resource.pk].terms_at(hour_of(now)), latest.get(resource.pk)
        free_from = rules.free_from(last.approval) if rules and last and last.approval else now
        units.append(
            Unit(
                resource,
                offered_limits=offer.physical if offer.available else None,
                scheduled_limits=scheduled.get(resource.pk),
                approved_limits=last.limits if last else None,
                free_from=free_from if free_from > now else None,
            )
        )
    return units
