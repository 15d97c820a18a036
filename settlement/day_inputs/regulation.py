"""A day of regulation, hour by hour."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal
from functools import cached_property

from core.models import Market
from core.queries import owners_on
from market.models import Stage
from market.queries.selection import current_runs
from market.queries.series import energy_prices, regulation_prices
from market.queries.signals import Mileages, signal_mileages
from offers.queries import energy_curves
from rules.operating_day import day_bounds, hours_of
from rules.resources import ResourceType, Signal
from rules.settlement import Assignment, MarketHour, Reserve
from settlement.day_inputs.duties import Duty, awarded_duties, own_duties
from settlement.day_inputs.findings import Findings
from settlement.day_inputs.loads import DayLoads
from settlement.day_inputs.measuring import Measured, Meter
from settlement.models import ReserveAward
from settlement.queries.inputs import current_inputs

Reserves = Mapping[tuple[int, datetime], Reserve]
"""What was paid as reserve, by resource id and hour."""


class RegulationDay:
    """`designated` is what the market's own dispatch paid as reserve. What staff entered outranks it."""

    def __init__(
        self, market: Market, day: date, loads: DayLoads, findings: Findings, designated: Reserves
    ) -> None:
        self._market, self._day, self._rules = market, day, market.rules_on(day)
        self._loads, self._findings = loads, findings
        self._period = period = day_bounds(day, market.zone)
        self._resources = market.resources.in_bulk()
        self._owners = owners_on(self._resources.values(), day)
        self._prices = regulation_prices(market, *period)
        self._energy_prices = energy_prices(market, *period)
        self._curves = energy_curves(market, day)
        self._meter = Meter(market, day, findings)
        entered = {
            (each.resource_id, each.start): Reserve(each.reserve_mw, each.price)
            for each in current_inputs(ReserveAward, market, *period)
        }
        self._reserves = {
            key: reserve
            for key, reserve in {**designated, **entered}.items()
            if reserve.reserve_mw and self._rules.takes_reserves
        }

    def hours(self) -> Iterator[tuple[datetime, MarketHour, list[Measured]]]:
        """Each hour that has all its inputs, with what lies behind each of its assignments."""
        market, duties = self._market, defaultdict[datetime, list[Duty]](list)
        for duty in self._duties():
            duties[duty.start].append(duty)
        for start in sorted(duties) if market.is_shadow else hours_of(self._day, market.zone):
            problems_before = len(self._findings.missing)
            prices = self._prices_at(start)
            measured = [self._remarked(each) for duty in duties[start] if (each := self._meter.measure(duty))]
            assignments = [self._assign(each) for each in measured]
            loads = {} if market.is_shadow else self._loads.at(start)
            if loads is not None and len(self._findings.missing) == problems_before:
                moved = {signal: self._mileages.at(start, signal) for signal in self._rules.usual_mileages}
                yield start, MarketHour(prices, assignments, loads, moved), measured

    def _duties(self) -> Iterator[Duty]:
        if self._market.is_shadow:
            return own_duties(self._day, self._resources, self._meter.regulated)
        return awarded_duties(self._market, self._day, self._resources)

    def _prices_at(self, start: datetime) -> Sequence[tuple[Decimal, Decimal]]:
        price = self._prices.get(start)
        if not self._market.is_shadow and start not in self._selected_hours:
            self._findings.lacks(start, "missing_selection", "a selection run")
        elif price is None or price.is_forecast:
            self._findings.lacks(start, "missing_price", "regulation prices")
        else:
            if price.stage != Stage.FINAL:
                self._findings.awaited.add("regulation prices")
            hourly = [(price.capacity_price, price.service_price)]
            return price.five_minute_prices if self._rules.settles_by_interval else hourly
        return []

    def _remarked(self, measured: Measured) -> Measured:
        """With a remark if a signal's usual mileage stands in for the hour's own."""
        duty = measured.duty
        used = sorted({Signal.REG_A, duty.offer.signal}) if duty.offer.signal else []
        if not (assumed := [each for each in used if not self._mileages.is_imported(duty.start, each)]):
            return measured
        self._findings.awaited.add("signal mileages")
        remark = f"No mileage of {' or '.join(assumed)} is imported for this hour, so the usual one is used."
        return replace(measured, remark=f"{measured.remark} {remark}".strip())

    def _assign(self, measured: Measured) -> Assignment:
        duty, resource = measured.duty, measured.duty.resource
        assignment = Assignment(
            resource_id=resource.pk,
            owners=self._owners[resource.pk],
            adjusted_capacity_mw=duty.adjusted_capacity_mw,
            capacity_offer=duty.offer.total_capacity_price,
            service_offer=duty.offer.service_price,
            periods=measured.periods,
            basis=duty.basis,
            net_energy_mwh=measured.net_energy_mwh,
            is_separately_metered=resource.type == ResourceType.ATRR and resource.is_separately_metered,
            minimum_consumption_mw=-resource.ceiling_mw if resource.type == ResourceType.DARD else None,
            curve=self._curves.at(resource.pk, duty.start),
            reserve=self._reserves.get((resource.pk, duty.start)),
            signal=duty.offer.signal,
            is_self_scheduled=duty.is_self_scheduled,
        )
        if not assignment.needs_lmp:
            return assignment
        price = self._energy_prices.at(resource, duty.start)
        if price is None or price.is_forecast:
            node = resource.pricing_node or "the system"
            self._findings.lacks(duty.start, "missing_price", f"the real-time LMP at {node}, for {resource}")
            return assignment
        if price.stage != Stage.FINAL:
            self._findings.awaited.add("energy prices")
        return replace(assignment, lmp=price.lmp)

    @cached_property
    def _selected_hours(self) -> set[datetime]:
        return set(current_runs(self._market, *self._period).values_list("start", flat=True))

    @cached_property
    def _mileages(self) -> Mileages:
        return signal_mileages(self._market, *self._period)
