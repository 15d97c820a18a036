"""A day of dispatches summed up by the hour, for settlement. It takes three queries."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from core.models import Market
from reserves.models import Workings
from reserves.queries.dispatches import HourPrices, current_workings, mean_of, means_by_key
from reserves.stored import Member
from rules.money import ZERO, rounded
from rules.operating_day import day_bounds, hour_of, hours_of
from rules.reserves.dispatch.outcome import Requirement
from rules.reserves.products import Product

ZoneId = int | None
"""None is the rest of the system."""


class Loss(NamedTuple):
    """A contingency. An external transaction has no resource, and is its participant's alone."""

    resource_id: int | None
    participant_id: int
    mw: Decimal


@dataclass(frozen=True)
class UnitHour:
    """One resource's means over an hour, in MW and $/MWh. With no bus in a network, it has no LMP."""

    zone_id: ZoneId
    output_mw: Decimal
    designated_mw: dict[Product, Decimal]
    lmp: Decimal | None
    shortage_adder: Decimal
    intervals_on_line: int


@dataclass(frozen=True)
class DispatchedHour:
    """Means over the hour's twelve dispatches. `units` is by resource id, and has those that took no part."""

    start: datetime
    dispatch_ids: tuple[int, ...]
    units: dict[int, UnitHour]
    reserve_prices: dict[ZoneId, dict[Product, Decimal]]
    requirements_mw: dict[Requirement, Decimal]
    """The system's three."""
    zone_requirements_mw: dict[int, Decimal]
    contingencies: tuple[Loss, ...]
    """The three largest, largest first. Each is a mean over the intervals in which it was among them."""
    contingencies_by_interval: tuple[tuple[Loss, ...], ...]


@dataclass(frozen=True)
class DispatchedDay:
    """An hour is `lacking` until all twelve intervals have a dispatch that was not run ahead of time."""

    hours: dict[datetime, DispatchedHour]
    lacking: list[datetime]


def dispatched_day(market: Market, day: date) -> DispatchedDay:
    hours = {}
    workings = current_workings(market, *day_bounds(day, market.zone))
    for start, within in groupby(workings, lambda each: hour_of(each.dispatch.start)):
        runs = list(within)
        prices = HourPrices(start, [run.dispatch for run in runs])
        if prices.is_complete and not prices.is_ahead:
            hours[start] = _hour(prices, runs)
    return DispatchedDay(hours, [start for start in hours_of(day, market.zone) if start not in hours])


def _hour(prices: HourPrices, runs: Sequence[Workings]) -> DispatchedHour:
    zone_ids = {name: pk for run in runs for name, pk in run.setup.contents.zone_ids.items()}
    required = means_by_key(
        {(cover.requirement, cover.zone): rounded(cover.required_mw, 3) for cover in run.outcome.covers}
        for run in runs
    )
    losses = [_losses(run) for run in runs]
    largest = sorted(means_by_key(losses).items(), key=lambda item: -item[1])[:3]
    return DispatchedHour(
        prices.start,
        dispatch_ids=tuple(run.pk for run in runs),
        units=_units(runs, zone_ids),
        reserve_prices={zone_ids.get(zone): each for zone, each in prices.reserve_prices.items()},
        requirements_mw={requirement: mw for (requirement, zone), mw in required.items() if not zone},
        zone_requirements_mw={zone_ids[zone]: mw for (_, zone), mw in required.items() if zone},
        contingencies=tuple(_loss(member, mw) for (_, member), mw in largest),
        contingencies_by_interval=tuple(
            tuple(_loss(member, mw) for (_, member), mw in each.items()) for each in losses
        ),
    )


def _losses(run: Workings) -> dict[tuple[str, Member], Decimal]:
    members = run.setup.contents.members
    return {
        (each.resource, members[each.resource]): rounded(each.mw, 3) for each in run.outcome.contingencies
    }


def _loss(member: Member, mw: Decimal) -> Loss:
    return Loss(member.resource_id, member.participant_id, mw)


def _units(runs: Sequence[Workings], zone_ids: Mapping[str, int]) -> dict[int, UnitHour]:
    seen: dict[int, list[tuple[str, Member, Workings]]] = defaultdict(list)
    for run in runs:
        for name, member in run.setup.contents.members.items():
            if member.resource_id is not None:
                seen[member.resource_id].append((name, member, run))
    return {pk: _unit(each, len(runs), zone_ids) for pk, each in seen.items()}


def _unit(seen: Sequence[tuple[str, Member, Workings]], count: int, zone_ids: Mapping[str, int]) -> UnitHour:
    def mean_mw(values: list[float]) -> Decimal:
        # Each has three places, so rounding the sum to three makes it exact.
        return rounded(rounded(sum(values), 3) / count, 6)

    outcomes = [(name, run.outcome) for name, _, run in seen]
    priced = [(member.bus, run.outcome) for _, member, run in seen if member.bus in run.outcome.lmps]
    return UnitHour(
        zone_id=zone_ids.get(seen[-1][1].zone),
        output_mw=mean_mw([outcome.output_mw.get(name, 0) for name, outcome in outcomes]),
        designated_mw={
            product: mean_mw([outcome.designated_mw[product].get(name, 0) for name, outcome in outcomes])
            for product in Product
        },
        lmp=mean_of([outcome.lmps[bus] for bus, outcome in priced]) if priced else None,
        shortage_adder=mean_of([outcome.shortage_adders.get(bus, ZERO) for bus, outcome in priced] or [ZERO]),
        intervals_on_line=sum(
            name in each.output_mw and name not in each.off_line for name, each in outcomes
        ),
    )
