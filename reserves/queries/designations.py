"""What the dispatch gave each unit, block and transaction, for those who may see it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from core.models import Market, Participant, User
from core.scoping import visible_to
from reserves.models import Dispatch, Workings
from reserves.queries.dispatches import current_workings, mean_of, means_by_key
from reserves.stored import Member
from rules.money import ZERO, rounded
from rules.operating_day import hour_of
from rules.reserves.dispatch.resources import Resource
from rules.reserves.products import Product


@dataclass(frozen=True)
class Designation:
    """One member's part in one dispatch. `entered` is None if it took none."""

    workings: Workings
    name: str
    member: Member
    entered: Resource | None

    @property
    def id(self) -> str:
        return f"{self.workings.pk}-{self.member.resource_id or self.name}"

    @property
    def dispatch(self) -> Dispatch:
        return self.workings.dispatch

    @property
    def start(self) -> datetime:
        return self.workings.dispatch.start

    @property
    def status(self) -> str:
        if self.entered is None:
            return f"Left out. {self.member.absence}"
        return "On line" if self.entered.is_on_line else "Off line"

    @property
    def output_mw(self) -> Decimal:
        return rounded(self.workings.outcome.output_mw.get(self.name, 0), 3)

    @property
    def regulation_mw(self) -> Decimal:
        return rounded(self.entered.regulation_mw if self.entered else 0, 3)

    @property
    def designated_mw(self) -> dict[Product, Decimal]:
        given = self.workings.outcome.designated_mw
        return {product: rounded(given[product].get(self.name, 0), 3) for product in Product}

    @property
    def lmp(self) -> Decimal | None:
        return self.workings.outcome.lmps.get(self.member.bus or "")

    @property
    def shortage_adder(self) -> Decimal:
        return self.workings.outcome.shortage_adders.get(self.member.bus or "", ZERO)

    @property
    def reserve_prices(self) -> Mapping[Product, Decimal]:
        return self.workings.outcome.reserve_prices[self.member.zone]


@dataclass(frozen=True)
class HourlyDesignation:
    """One member's means over an hour's `intervals` dispatches. In any that it was not in, it had 0 MW."""

    start: datetime
    parts: Sequence[Designation]
    intervals: int

    @property
    def id(self) -> str:
        return self.parts[0].id

    @property
    def name(self) -> str:
        return self.parts[-1].name

    @property
    def member(self) -> Member:
        return self.parts[-1].member

    @property
    def output_mw(self) -> Decimal:
        return self._mean_mw(each.output_mw for each in self.parts)

    @property
    def designated_mw(self) -> dict[Product, Decimal]:
        given = [each.designated_mw for each in self.parts]
        return {product: self._mean_mw(each[product] for each in given) for product in Product}

    @property
    def lmp(self) -> Decimal | None:
        lmps = [lmp for each in self.parts if (lmp := each.lmp) is not None]
        return mean_of(lmps) if lmps else None

    @property
    def shortage_adder(self) -> Decimal:
        return mean_of([each.shortage_adder for each in self.parts])

    @property
    def reserve_prices(self) -> dict[Product, Decimal]:
        return means_by_key(each.reserve_prices for each in self.parts)

    @property
    def intervals_on_line(self) -> int:
        return sum(bool(each.entered and each.entered.is_on_line) for each in self.parts)

    def _mean_mw(self, values: Iterable[Decimal]) -> Decimal:
        return rounded(sum(values, ZERO) / self.intervals, 6)


def designations_in(run: Workings) -> Iterator[Designation]:
    """Everybody's, so only for staff and settlement."""
    setup = run.setup.contents
    entered = {resource.name: resource for resource in setup.case.resources}
    return (Designation(run, name, member, entered.get(name)) for name, member in setup.members.items())


def by_hour(designations: Iterable[Designation], runs: Iterable[Workings]) -> list[HourlyDesignation]:
    counts: dict[datetime, int] = defaultdict(int)
    for run in runs:
        counts[hour_of(run.dispatch.start)] += 1
    parts = defaultdict(list)
    for each in designations:
        parts[hour_of(each.start), each.member.resource_id or each.name].append(each)
    return [HourlyDesignation(start, own, counts[start]) for (start, _), own in parts.items()]


class VisibleDesignations:
    """A period's designations of the resources and the transactions that a user may read."""

    def __init__(
        self, user: User, market: Market, start: datetime, end: datetime, resource_id: int | None = None
    ) -> None:
        resources = set(visible_to(user, market.resources.all()).values_list("pk", flat=True))
        participants = set(visible_to(user, Participant.objects.all()).values_list("pk", flat=True))
        if resource_id is not None:
            resources, participants = resources & {resource_id}, set()
        self._runs = list(current_workings(market, start, end))
        self.by_interval = [
            each
            for run in self._runs
            for each in designations_in(run)
            if each.member.resource_id in resources
            or (each.member.resource_id is None and each.member.participant_id in participants)
        ]

    @property
    def by_hour(self) -> list[HourlyDesignation]:
        return by_hour(self.by_interval, self._runs)
