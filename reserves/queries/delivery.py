"""A delivery day of forward reserve: who owes what in each hour, and what their resources deliver.

For an hour that is still to come the same figures are a forecast, from the offers and statuses in place.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

import msgspec
from django.db.models import QuerySet

from core.models import Market, Participant, Permission, User
from offers.queries import energy_curves
from reserves.five_minutes import intervals_between
from reserves.models import Activation, AssignedUnit, Auction, FuelIndex, UnitStatus, Zone
from reserves.models.network import zone_name
from reserves.queries.auctions import Position, auction_for, obligations
from reserves.queries.conditions import Statuses
from rules.energy_curve import EnergyCurve
from rules.money import ZERO
from rules.operating_day import HOUR
from rules.reserves.forward.calendar import delivery_hours, delivery_hours_in_month
from rules.reserves.forward.capability import Ratings, capability_mw, qualifying_range, threshold_price
from rules.reserves.forward.delivery import AssignedResource, Delivery, Limits, deliver, limits_of
from rules.reserves.forward.offers import FORWARD_PRODUCTS
from rules.reserves.products import Product


@dataclass(frozen=True)
class Holding:
    """One participant's obligation for a product in a zone and hour, and what was delivered toward it."""

    start: datetime
    participant: Participant
    zone: Zone | None
    delivery: Delivery

    @property
    def id(self) -> str:
        zone_id = self.zone.pk if self.zone else 0
        return f"{self.start:%Y%m%dT%H}-{self.participant.pk}-{zone_id}-{self.delivery.product}"

    @property
    def zone_name(self) -> str:
        return zone_name(self.zone)


@dataclass(frozen=True)
class AssignedHour:
    """One product that a resource is assigned to, in one hour. `status` is None until staff give it one."""

    start: datetime
    unit: AssignedUnit
    product: Product
    status: UnitStatus.Status | None
    has_energy_offer: bool
    threshold_price: Decimal | None
    limits: Limits

    @property
    def id(self) -> str:
        return f"{self.start:%Y%m%dT%H}-{self.unit.resource_id}-{self.product}"


@dataclass(frozen=True)
class ForwardDay:
    """`fuel_index` is the day's own or, until that is in, the latest before it. With none, all MW qualify."""

    day: date
    auction: Auction
    fuel_index: FuelIndex | None
    threshold_price: Decimal | None
    holdings: list[Holding]
    unit_hours: list[AssignedHour]

    @property
    def has_own_fuel_index(self) -> bool:
        return self.fuel_index is not None and self.fuel_index.operating_date == self.day

    @property
    def month_hours(self) -> int:
        return delivery_hours_in_month(self.day)

    def monthly_prices(self) -> dict[tuple[int | None, Product], Decimal]:
        """$/MW-month by zone id and product, with None for the rest of the system."""
        return {each.place: each.price for each in self.auction.prices.all()}

    def worst_holdings(self) -> list[Holding]:
        """Each obligation once, in the first hour in which it is delivered least."""
        worst: dict[object, Holding] = {}
        for each in sorted(self.holdings, key=lambda each: each.delivery.delivered_mw):
            worst.setdefault((each.participant, each.zone, each.delivery.product), each)
        return [
            each
            for each in self.holdings
            if worst[each.participant, each.zone, each.delivery.product] is each
        ]

    def worst_unit_hours(self) -> list[AssignedHour]:
        worst: dict[tuple[int, int], AssignedHour] = {}
        for each in sorted(self.unit_hours, key=lambda each: each.limits.delivered_mw):
            worst.setdefault((each.unit.pk, each.product.minutes), each)
        return [worst[key] for key in sorted(worst)]

    def failures_mw(self) -> dict[datetime, Decimal]:
        """What each hour failed to reserve or to activate, in all."""
        failed_mw: dict[datetime, Decimal] = defaultdict(Decimal)
        for each in self.holdings:
            failed_mw[each.start] += each.delivery.short_mw + each.delivery.not_produced_mw
        return dict(failed_mw)

    def shortfalls(self) -> dict[Participant, list[Holding]]:
        short = defaultdict(list)
        for each in self.worst_holdings():
            if each.delivery.short_mw:
                short[each.participant].append(each)
        return dict(short)


def assigned_units(
    market: Market, days: Sequence[date], participant_id: int | None
) -> QuerySet[AssignedUnit]:
    units = AssignedUnit.objects.filter(
        assignment__market=market, assignment__operating_date__in=days, assignment__is_current=True
    ).select_related("assignment", "resource", "zone")
    return units if participant_id is None else units.filter(assignment__participant=participant_id)


def forward_day(market: Market, day: date, participant_id: int | None = None) -> ForwardDay | None:
    """Everyone's day, or one participant's. None if it is no delivery day, or no auction covers it."""
    hours = delivery_hours(day, market.zone)
    if not hours or (auction := auction_for(market, day)) is None:
        return None
    index = market.fuel_indices.filter(is_current=True, operating_date__lte=day).first()
    threshold = threshold_price(auction.heat_rate_btu_per_kwh, index.price_per_mmbtu) if index else None
    units = list(assigned_units(market, [day], participant_id))
    ids = [unit.resource_id for unit in units]
    curves, statuses = energy_curves(market, day, ids), Statuses(ids, hours[0], hours[-1] + HOUR)
    activations = Activation.objects.filter(resource__in=ids, start__in=hours, is_current=True)
    calls = {(each.resource_id, each.start): (each.called_mw, each.produced_mw) for each in activations}
    fleets: dict[tuple[datetime, int, int | None], list[AssignedResource]] = defaultdict(list)
    unit_hours = []
    for start in hours:
        for unit in units:
            curve, status = curves.at(unit.resource_id, start), _status(statuses, unit.resource_id, start)
            resource = AssignedResource(
                unit.resource_id,
                unit.assigned_mw,
                *_able(unit, status, curve, threshold or ZERO),
                *calls.get((unit.resource_id, start), ()),
            )
            fleets[start, unit.assignment.participant_id, unit.zone_id].append(resource)
            unit_hours += [
                AssignedHour(start, unit, product, status, curve is not None, threshold, limits)
                for product, limits in limits_of(resource).items()
                if limits.assigned_mw
            ]
    owed = obligations(auction, [day], participant_id)[day]
    return ForwardDay(
        day, auction, index, threshold, list(_holdings(market, hours, owed, fleets)), unit_hours
    )


def forward_day_seen_by(user: User, market: Market, day: date) -> ForwardDay | None:
    """Everyone's day for the operator, and its own for a participant."""
    if user.can(Permission.READ_ALL):
        return forward_day(market, day)
    return forward_day(market, day, user.participant_id) if user.participant_id else None


def _status(statuses: Statuses, resource_id: int, start: datetime) -> UnitStatus.Status | None:
    """As the hour begins, so that answering a call changes nothing, unless it is unavailable at any time."""
    through_hour = [statuses.at(resource_id, instant) for instant in intervals_between(start, start + HOUR)]
    if UnitStatus.Status.UNAVAILABLE in through_hour:
        return UnitStatus.Status.UNAVAILABLE
    return UnitStatus.Status(through_hour[0]) if through_hour[0] else None


def _able(
    unit: AssignedUnit, status: UnitStatus.Status | None, curve: EnergyCurve | None, threshold: Decimal
) -> tuple[dict[Product, Decimal], Decimal]:
    """What a unit can give of each product, and its MW at or above the threshold price."""
    is_on_line = status == UnitStatus.Status.ON_LINE
    low_mw, high_mw = qualifying_range(curve, threshold, is_on_line=is_on_line) if curve else (ZERO, ZERO)
    # A participant states its own claims, so they count only once staff have vouched with a status.
    if status in (None, UnitStatus.Status.UNAVAILABLE):
        return dict.fromkeys(FORWARD_PRODUCTS, ZERO), high_mw - low_mw
    ratings = msgspec.convert(unit.ratings, Ratings)
    return capability_mw(ratings, low_mw if is_on_line else None), high_mw - low_mw


def _holdings(
    market: Market,
    hours: Iterable[datetime],
    owed: dict[Position, Decimal],
    fleets: dict[tuple[datetime, int, int | None], list[AssignedResource]],
) -> Iterator[Holding]:
    holders = {key[:2] for key in owed} | {key[1:] for key in fleets}
    participants = Participant.objects.filter(pk__in=[participant_id for participant_id, _ in holders])
    zones = [(None, None), *market.reserve_zones.in_bulk().items()]
    places = [(each, *zone) for each in participants for zone in zones if (each.pk, zone[0]) in holders]
    for start in hours:
        for participant, zone_id, zone in places:
            mw = {product: owed.get((participant.pk, zone_id, product), ZERO) for product in FORWARD_PRODUCTS}
            for delivery in deliver(mw, fleets.get((start, participant.pk, zone_id), [])).values():
                if delivery.obligation_mw or delivery.assigned_mw:
                    yield Holding(start, participant, zone, delivery)


@dataclass(frozen=True)
class DayTotals:
    day: date
    obligation_mw: Decimal
    assigned_mw: Decimal


def day_totals(auction: Auction, days: Sequence[date], participant_id: int | None) -> list[DayTotals]:
    """Both products in every zone, added up, to show at a glance which days still need assigning."""
    assigned_mw = dict.fromkeys(days, ZERO)
    for unit in assigned_units(auction.market, days, participant_id):
        assigned_mw[unit.assignment.operating_date] += unit.tmnsr_mw + unit.tmor_mw
    owed = obligations(auction, days, participant_id) if days else {}
    return [DayTotals(day, sum(owed[day].values(), ZERO), assigned_mw[day]) for day in days]
