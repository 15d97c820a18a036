"""Working out a day's credits and charges. Nothing here is saved."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

import msgspec

from core.models import Market
from rules.errors import MissingData
from rules.money import plain, split
from rules.settlement import Assignment, Basis, Calculation, Cause, MarketHour
from settlement.day_inputs import DayInputs, Measured

LMP = "lmp"
"""The one fingerprint that is not named for a cause."""

_ENCODER = msgspec.json.Encoder()
_BASIS_REMARKS = {
    Basis.DIRECTED: "Staff forced it in or added it as a replacement, so it set no price.",
    Basis.TEST_ENVIRONMENT: "In the test environment, its rates are the lowest offers of those selected.",
}


class Sheet(NamedTuple):
    """A calculation, with what lies behind it if it is a resource's."""

    start: datetime
    calculation: Calculation
    fingerprints: dict[str, str]
    measured: Measured | None = None

    @property
    def resource_name(self) -> str:
        return self.measured.duty.resource.name if self.measured else ""

    @property
    def gap_seconds(self) -> int:
        return self.measured.gap_seconds if self.measured else 0

    @property
    def remark(self) -> str:
        remarks = (
            [_BASIS_REMARKS.get(self.measured.duty.basis), self.measured.remark] if self.measured else []
        )
        return " ".join(filter(None, remarks))


class Share(NamedTuple):
    """A participant's part of one of a sheet's amounts. `sheet` is that sheet's place in the ledger."""

    participant_id: int
    sheet: int
    kind: str
    amount: Decimal


@dataclass
class Ledger:
    """A day's amounts, for the hours that could be worked. `inputs` says what the others lack."""

    inputs: DayInputs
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
        sheets = [
            (sheet.start, sheet.calculation.resource_id, sheet.fingerprints, sheet.calculation.amounts)
            for sheet in self.sheets
        ]
        gaps = [(place, sheet.gap_seconds) for place, sheet in enumerate(self.sheets) if sheet.gap_seconds]
        return hashlib.sha256(_ENCODER.encode([sorted(self.inputs.awaited), sheets, *gaps])).hexdigest()


def work_out(market: Market, day: date) -> Ledger:
    inputs = DayInputs(market, day)
    return Ledger(inputs, list(_sheets(inputs)))


def fingerprint(*values: object) -> str:
    return hashlib.blake2b(_ENCODER.encode(values), digest_size=6).hexdigest()


def _sheets(inputs: DayInputs) -> Iterator[Sheet]:
    for start, hour, measured in inputs.hours():
        credits = inputs.rules.credit_hour(hour)
        prices = [plain(price) for pair in hour.prices for price in pair]
        for calculation, assignment, behind in zip(credits, hour.assignments, measured, strict=True):
            yield Sheet(start, calculation, _fingerprints(hour, prices, assignment, behind), behind)
        if inputs.market.is_shadow:
            continue
        try:
            charges = inputs.rules.charge_hour(hour, credits)
        except MissingData as refusal:
            for problem in refusal.problems:
                inputs.lacks(start, problem.code, problem.message)
        else:
            yield from (Sheet(start, each, {Cause.LOAD: fingerprint(each.weights)}) for each in charges)


def _fingerprints(hour: MarketHour, prices: list[str], own: Assignment, behind: Measured) -> dict[str, str]:
    # A test resource is paid by the others' offers.
    offering = hour.assignments if own.basis == Basis.TEST_ENVIRONMENT else [own]
    offers = [(each.capacity_offer, each.service_offer) for each in offering]
    inputs: dict[str, tuple[object, ...]] = {
        Cause.SCORE: (own.periods, own.net_energy_mwh),
        Cause.PRICE: (prices,),
        LMP: (own.lmp,),
        Cause.OWNERSHIP: ([(pk, plain(percent)) for pk, percent in own.owners.items()],),
        Cause.SELECTION: (own.adjusted_capacity_mw, offers, own.basis, behind.duty.spans),
        Cause.ENERGY_OFFER: (own.curve,),
        Cause.RESERVE: (own.reserve,),
        Cause.REGISTRATION: (own.is_separately_metered, own.minimum_consumption_mw),
    }
    return {cause: fingerprint(*values) for cause, values in inputs.items() if values != (None,)}
