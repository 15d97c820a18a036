"""A day of both reserve markets, hour by hour."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from core.models import Market
from core.queries import owners_on
from offers.queries import energy_curves
from reserves.models import UnitStatus
from reserves.queries.conditions import zone_shares
from reserves.queries.delivery import ForwardDay, Holding, forward_day
from reserves.queries.real_time import DispatchedHour, Loss, dispatched_day
from rules.money import ZERO, rounded
from rules.operating_day import hours_of
from rules.reserves.forward.capability import qualifying_range
from rules.reserves.products import Product
from rules.reserves.settlement.contingencies import Contingency, Sizing
from rules.reserves.settlement.forward import MissedCall, Obligation
from rules.reserves.settlement.real_time import UnitHour
from rules.settlement import Reserve
from settlement.day_inputs.findings import Findings
from settlement.day_inputs.loads import DayLoads
from settlement.queries.openings import first_dispatched_hour


@dataclass(frozen=True)
class ReserveHour:
    """`sizings` has one for each dispatch. Loads are MWh by participant id.

    `prices` is every price that the dispatches set, by which a change in them is told.
    """

    start: datetime
    obligations: Sequence[Obligation]
    units: Sequence[UnitHour]
    sizings: Sequence[Sizing]
    loads: Mapping[int, Decimal]
    zonal_loads: Mapping[int, Mapping[int, Decimal]]
    prices: Sequence[object]


class ReserveDay:
    def __init__(self, market: Market, day: date, loads: DayLoads, findings: Findings) -> None:
        self._market, self._day, self._loads, self._findings = market, day, loads, findings
        self.resources = market.resources.in_bulk()
        self.zones = market.reserve_zones.in_bulk()
        self._owners = owners_on(self.resources.values(), day)
        self._shares = zone_shares(market, day)
        self._dispatched = dispatched_day(market, day).hours
        self._forward = forward = forward_day(market, day)
        self._monthly_prices = forward.monthly_prices() if forward else {}
        self._holdings: dict[datetime, list[Holding]] = defaultdict(list)
        for holding in forward.holdings if forward else []:
            if holding.delivery.obligation_mw:
                self._holdings[holding.start].append(holding)
        self._thresholds_mw = dict(_thresholds_mw(market, forward)) if forward else {}
        self._units = {start: self._units_in(hour) for start, hour in self._dispatched.items()}

    @property
    def paid_as_reserve(self) -> dict[tuple[int, datetime], Reserve]:
        return {
            (unit.resource_id, start): reserve
            for start, units in self._units.items()
            for unit in units
            if (reserve := unit.paid_as_reserve)
        }

    def hours(self) -> Iterator[ReserveHour]:
        """Each hour with its dispatches and loads. Before dispatch began, only obligations need them."""
        opened = first_dispatched_hour(self._market)
        for start in hours_of(self._day, self._market.zone):
            if not (self._holdings[start] or (opened and opened <= start)):
                continue
            if (dispatched := self._dispatched.get(start)) is None:
                self._findings.lacks(start, "missing_dispatch", "a dispatch for each of its intervals")
            if (loads := self._loads.at(start)) is None or dispatched is None:
                continue
            obligations = [self._obligation(each, dispatched) for each in self._holdings[start]]
            self._check_zones(start, obligations)
            prices = [*dispatched.reserve_prices.values(), *(each.lmp for each in dispatched.units.values())]
            yield ReserveHour(
                start,
                obligations,
                self._units[start],
                self._sizings(dispatched),
                loads,
                self._zonal_loads(loads),
                prices,
            )

    def _units_in(self, hour: DispatchedHour) -> list[UnitHour]:
        forward_mw: dict[int, dict[Product, Decimal]] = defaultdict(lambda: defaultdict(Decimal))
        for delivery in (holding.delivery for holding in self._holdings[hour.start]):
            for part in delivery.contributions:
                forward_mw[part.resource_id][delivery.product] += part.forward_mw
        return [
            UnitHour(
                pk,
                self._owners[pk],
                unit.designated_mw,
                hour.reserve_prices[unit.zone_id],
                dict(forward_mw[pk]),
                max(unit.output_mw - self._thresholds_mw.get((pk, hour.start), unit.output_mw), ZERO),
                unit.shortage_adder,
            )
            for pk, unit in sorted(hour.units.items())
        ]

    def _obligation(self, holding: Holding, hour: DispatchedHour) -> Obligation:
        assert self._forward
        delivery, zone_id = holding.delivery, holding.zone.pk if holding.zone else None
        if not self._forward.has_own_fuel_index:
            self._findings.awaited.add("fuel prices")
        # A zone that was drawn after the hour was dispatched was then part of the rest of the system.
        prices = hour.reserve_prices.get(zone_id, hour.reserve_prices[None])
        return Obligation(
            holding.participant.pk,
            zone_id,
            delivery.product,
            delivery.obligation_mw,
            delivery.delivered_mw,
            self._monthly_prices.get(
                (zone_id, delivery.product), self._monthly_prices[None, delivery.product]
            ),
            self._monthly_prices[None, delivery.product],
            self._forward.month_hours,
            prices[delivery.product],
            [
                MissedCall(
                    self.resources[part.resource_id].name,
                    part.not_produced_mw,
                    self._lmp(hour, part.resource_id),
                )
                for part in delivery.contributions
                if part.not_produced_mw
            ],
        )

    def _lmp(self, hour: DispatchedHour, resource_id: int) -> Decimal:
        unit = hour.units.get(resource_id)
        if unit is None or unit.lmp is None:
            what = f"the LMP of {self.resources[resource_id]}, which failed to activate and has no bus"
            self._findings.lacks(hour.start, "missing_price", what)
            return ZERO
        return unit.lmp

    def _zonal_loads(self, loads: Mapping[int, Decimal]) -> dict[int, dict[int, Decimal]]:
        zonal: dict[int, dict[int, Decimal]] = defaultdict(dict)
        for pk, load_mwh in loads.items():
            for zone_id, share in self._shares.get(pk, {}).items():
                if share:
                    zonal[zone_id][pk] = rounded(load_mwh * share, 4)
        return dict(zonal)

    def _check_zones(self, start: datetime, obligations: Sequence[Obligation]) -> None:
        shared = {zone_id for shares in self._shares.values() for zone_id in shares}
        for held in obligations:
            if held.zone_id and held.zone_id not in shared and held.has_premium:
                what = f"anyone's share of the load in {self.zones[held.zone_id]}, which pays its premium"
                self._findings.lacks(start, "missing_load", what)

    def _sizings(self, hour: DispatchedHour) -> list[Sizing]:
        parameters = self._market.rules_on(self._day).parameters.reserve_dispatch
        return [
            Sizing.of(list(map(self._contingency, largest)), fixed, parameters)
            for largest, fixed in zip(hour.contingencies_by_interval, hour.fixed_by_interval, strict=True)
        ]

    def _contingency(self, loss: Loss) -> Contingency:
        owners = self._owners[loss.resource_id] if loss.resource_id else {loss.participant_id: Decimal(100)}
        return Contingency(loss.mw, loss.resource_id, owners)


def _thresholds_mw(market: Market, forward: ForwardDay) -> Iterator[tuple[tuple[int, datetime], Decimal]]:
    """By assigned resource and hour, the output above which its energy comes from its forward reserve."""
    curves, threshold = energy_curves(market, forward.day), forward.threshold_price or ZERO
    for each in forward.unit_hours:
        if curve := curves.at(each.unit.resource_id, each.start):
            low_mw, _ = qualifying_range(
                curve, threshold, is_on_line=each.status == UnitStatus.Status.ON_LINE
            )
            yield (each.unit.resource_id, each.start), low_mw
