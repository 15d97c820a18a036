"""Working out a day's credits and charges. Nothing here is saved."""

import hashlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

import msgspec

from core.models import Market
from rules.errors import MissingData
from rules.money import plain, split
from rules.rulebook import Rulebook
from rules.settlement import Assignment, Basis, Cause, MarketHour
from settlement.day_inputs.findings import Findings
from settlement.day_inputs.loads import DayLoads
from settlement.day_inputs.measuring import Measured
from settlement.day_inputs.regulation import RegulationDay
from settlement.day_inputs.reserves import ReserveDay
from settlement.fingerprints import LMP, fingerprint, owners_fingerprint
from settlement.queries.openings import first_selected_hour
from settlement.reserve_sheets import reserve_sheets
from settlement.sheets import Sheet, shared_sheet


class Share(NamedTuple):
    """A participant's part of one of a sheet's amounts. `sheet` is that sheet's place in the ledger."""

    participant_id: int
    sheet: int
    kind: str
    amount: Decimal


@dataclass
class Ledger:
    """A day's amounts, for the hours that could be worked. `findings` says what the others lack."""

    rules: Rulebook
    findings: Findings
    sheets: list[Sheet]

    @cached_property
    def shares(self) -> list[Share]:
        return [
            Share(participant_id, place, kind, share)
            for place, sheet in enumerate(self.sheets)
            for kind, amount in sheet.calculation.amounts.items()
            for participant_id, share in split(amount, sheet.calculation.weights).items()
        ]

    @property
    def digest(self) -> str:
        """Names and row ids are left out: neither a new name nor the same data sent twice is a change."""
        sheets = [(sheet.place, sheet.fingerprints, sheet.calculation.amounts) for sheet in self.sheets]
        gaps = [(place, sheet.gap_seconds) for place, sheet in enumerate(self.sheets) if sheet.gap_seconds]
        return hashlib.sha256(msgspec.json.encode([sorted(self.findings.awaited), sheets, *gaps])).hexdigest()


def work_out(market: Market, day: date) -> Ledger:
    rules, findings, sheets = market.rules_on(day), Findings(market.zone), list[Sheet]()
    loads = DayLoads(market, day, findings)
    reserves = (
        ReserveDay(market, day, loads, findings) if market.has_reserves and not market.is_shadow else None
    )
    if reserves is None or _had_regulation(market, day):
        regulation = RegulationDay(market, day, loads, findings, reserves.paid_as_reserve if reserves else {})
        for start, hour, measured in regulation.hours():
            with _noting_what_lacks(findings, start):
                sheets += _regulation_sheets(market, rules, start, hour, measured)
    if reserves:
        if not any(sheet.resource for sheet in sheets):
            sheets.clear()  # Nobody regulated, and a table of $0 charges would only hide the reserves.
        for reserve_hour in reserves.hours():
            with _noting_what_lacks(findings, reserve_hour.start):
                sheets += reserve_sheets(reserves, reserve_hour, rules.parameters)
    return Ledger(rules, findings, sheets)


def _had_regulation(market: Market, day: date) -> bool:
    """A market may run reserves alone, or before its first regulation selection."""
    opened_at = first_selected_hour(market)
    return opened_at is not None and market.day_of(opened_at) <= day


@contextmanager
def _noting_what_lacks(findings: Findings, start: datetime) -> Iterator[None]:
    try:
        yield
    except MissingData as refusal:
        for problem in refusal.problems:
            findings.lacks(start, problem.code, problem.message)


def _regulation_sheets(
    market: Market, rules: Rulebook, start: datetime, hour: MarketHour, measured: Iterable[Measured]
) -> Iterator[Sheet]:
    credits = rules.credit_hour(hour)
    prices = [plain(price) for pair in hour.prices for price in pair]
    for calculation, assignment, behind in zip(credits, hour.assignments, measured, strict=True):
        fingerprints = _fingerprints(rules, hour, prices, assignment, behind)
        yield Sheet(start, calculation, fingerprints, behind.duty.resource, behind)
    if not market.is_shadow:
        yield from (shared_sheet(start, charge) for charge in rules.charge_hour(hour, credits))


def _fingerprints(
    rules: Rulebook, hour: MarketHour, prices: list[str], own: Assignment, behind: Measured
) -> dict[str, str]:
    # A test resource is paid by the others' offers.
    offering = hour.assignments if own.basis == Basis.TEST_ENVIRONMENT else [own]
    offers = [(each.capacity_offer, each.service_offer) for each in offering]
    inputs: dict[str, tuple[object, ...]] = {
        rules.paid_on.cause: (own.periods, own.net_energy_mwh),
        Cause.MILEAGE: ([plain(each) for each in hour.signal_mileages.values()] or None,),
        Cause.PRICE: (prices,),
        LMP: (own.lmp,),
        Cause.SELECTION: (own.adjusted_capacity_mw, offers, own.basis, behind.duty.spans, own.signal),
        Cause.SELF_SCHEDULE: (own.is_self_scheduled or None,),
        Cause.ENERGY_OFFER: (own.curve,),
        Cause.RESERVE: (own.reserve,),
        Cause.REGISTRATION: (own.is_separately_metered, own.minimum_consumption_mw),
    }
    given = {cause: fingerprint(*values) for cause, values in inputs.items() if values != (None,)}
    return given | {Cause.OWNERSHIP: owners_fingerprint(own.owners)}
