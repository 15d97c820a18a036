"""A day of dispatches summed up by the hour, for settlement. It takes two queries."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from core.models import Market
from reserves.models import Workings
from reserves.queries.designations import by_hour, designations_in
from reserves.queries.dispatches import HourPrices, current_workings, means_by_key
from reserves.stored import Member
from rules.money import rounded
from rules.operating_day import day_bounds, hour_of, hours_of
from rules.reserves.dispatch.case import Requirements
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
class DispatchedUnit:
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
    units: dict[int, DispatchedUnit]
    reserve_prices: dict[ZoneId, dict[Product, Decimal]]
    requirements_mw: dict[Requirement, Decimal]
    """The system's three."""
    zone_requirements_mw: dict[int, Decimal]
    contingencies: tuple[Loss, ...]
    """The three largest, largest first. Each is a mean over the intervals in which it was among them."""
    contingencies_by_interval: tuple[tuple[Loss, ...], ...]
    fixed_by_interval: tuple[Requirements, ...]
    """The requirements that staff fixed, and that were therefore not sized from the contingencies."""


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
        if prices.is_complete and not prices.is_forecast:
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
        fixed_by_interval=tuple(run.setup.contents.case.requirements for run in runs),
    )


def _losses(run: Workings) -> dict[tuple[str, Member], Decimal]:
    members = run.setup.contents.members
    return {
        (each.resource, members[each.resource]): rounded(each.mw, 3) for each in run.outcome.contingencies
    }


def _loss(member: Member, mw: Decimal) -> Loss:
    return Loss(member.resource_id, member.participant_id, mw)


def _units(runs: Sequence[Workings], zone_ids: Mapping[str, int]) -> dict[int, DispatchedUnit]:
    return {
        each.member.resource_id: DispatchedUnit(
            zone_ids.get(each.member.zone),
            each.output_mw,
            each.designated_mw,
            each.lmp,
            each.shortage_adder,
            each.intervals_on_line,
        )
        for each in by_hour((each for run in runs for each in designations_in(run)), runs)
        if each.member.resource_id is not None
    }
