"""Make rows from values, check what involves more than one cell, and settle duplicates."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import fields, replace
from datetime import datetime
from decimal import Decimal
from functools import cache
from typing import Any

from core.files import catalog
from core.files.document import Kind
from core.files.findings import Findings, name_rows, quoted
from core.files.rows import (
    EnergyOfferRow,
    LoadRow,
    OfferRow,
    PaymentRow,
    PjmOfferRow,
    RequirementRow,
    Row,
    ScheduleRow,
    SystemRow,
    UnitRow,
)
from core.files.spec import squeezed
from core.files.tables import Table
from core.files.values import Values
from rules.money import ZERO, plain

_PHYSICAL = ("arr", "high_limit", "low_limit")
_FINANCIAL = ("capacity_price", "service_price")
# How the publishers name their whole system; 32 is ISO New England's number for its control area.
_WHOLE_SYSTEM = frozenset(["32", "PJM_RTO", "RTO", "ISO NE CA", "ISONE CA", ""])
_SMD_ZONES = ("ME", "NH", "VT", "CT", "RI", "SEMA", "WCMA", "NEMA", "SEMASS", "WCMASS", "NEMASSBOST")


class _BadRow(Exception):
    def __init__(self, message: str, *columns: str) -> None:
        self.message, self.columns = message, columns


def build(table: Table, rows: list[Values], findings: Findings) -> list[Row]:
    built = []
    for values in rows:
        try:
            if row := _BUILDERS[table.format.kind](values, table):
                built.append(row)
        except _BadRow as fault:
            for name in fault.columns:
                findings.fault("bad_row", fault.message, table.heading(name), values["row"])
    return built


@cache
def _sources(row_type: type[Row]) -> list[tuple[str, str]]:
    """Each field, and its name without the unit, which is how some columns are headed."""
    return [(field.name, re.sub("_mw(_per_min)?$", "", field.name)) for field in fields(row_type)]


def _make(row_type: type[Row], values: Values) -> Row:
    return row_type(*[values.get(name, values.get(short)) for name, short in _sources(row_type)])  # type: ignore[arg-type]


def _offer(values: Values, table: Table, prices: tuple[str, ...] = _FINANCIAL) -> Row:
    daily = values["start"] is None
    physical = daily or any(values[name] is not None for name in (*_PHYSICAL, "available"))
    financial = daily or any(values.get(name) is not None for name in (*prices, "ito_price"))
    needed = _PHYSICAL * (physical or not financial) + prices * (financial or not physical)
    if blank := [name for name in needed if values[name] is None]:
        rule = (
            "A daily offer needs every limit and price."
            if daily
            else "An hourly row gives all of its physical values, all of its prices, or both."
        )
        raise _BadRow(f"The cell is blank. Fill it in. {rule}", *blank)
    if physical and values["available"] is None:
        values["available"] = True
    if financial and values.get("ito_price") is None:
        values["ito_price"] = ZERO
    return _make(OfferRow, values)


def _legacy_offer(values: Values, table: Table) -> Row:
    """The one price is the capacity price, and the others are nothing."""
    prices = {"capacity_price": values["price"], "service_price": None if values["price"] is None else ZERO}
    return _offer(values | prices, table, ("price",))


def _pjm_offer(values: Values, table: Table) -> Row:
    if values["capability_price"] is None:
        if not values["self_scheduled"]:
            raise _BadRow(
                "The cell is blank. Give a price, or mark the row self-scheduled.", "capability_price"
            )
        values["capability_price"] = ZERO
    return _make(PjmOfferRow, values)


def _schedule(values: Values, table: Table) -> Row:
    number, repeated = values["hour_ending"]
    if repeated or not 1 <= number <= 24:
        raise _BadRow(f"A schedule has no hour {number}{'X' * repeated}. Write 1 to 24.", "hour_ending")
    return _make(ScheduleRow, values | {"hour_ending": number})


def _system(values: Values, table: Table) -> Row | None:
    if squeezed(values.get("product", "reg")) != "reg" or _all_blank(values, table):
        return None
    location = values.get("location", "")
    if table.format is catalog.SMD and table.sheet.name.upper() in _SMD_ZONES:
        location = table.sheet.name
    values["location"] = "" if table.format.published and location.upper() in _WHOLE_SYSTEM else location
    if values["final"] is None:
        values["final"] = _finality(tuple(table.comments))
    return _make(SystemRow, values)


def _all_blank(values: Values, table: Table) -> bool:
    return all(values[name] is None for name in table.format.one_of)


def _finality(comments: tuple[str, ...]) -> bool | None:
    """What the nearest comment above the table says of its prices."""
    for comment in reversed(comments):
        if said := re.search(r"(?<![a-z])(?:(prelim|not final)|final(?![a-z]))", comment.lower()):
            return not said[1]
    return None


def _load(values: Values, table: Table) -> Row:
    if table.format is catalog.RTLOAD:
        # Each asset stands as a participant of its own until duplicates are settled: see `add_up_assets`.
        participant = f"{_customer(table)}\n{values['resource']}"
        values = values | {"participant": participant, "load_mwh": 0 - values["load_mwh"]}
    return _make(LoadRow, values)


def _customer(table: Table) -> str:
    """A settlement report names its customer in the comment before the one with the date."""
    for n in reversed(range(1, len(table.comments))):
        name = table.comments[n - 1]
        if table.comments[n].lower().startswith("date") and name and not name.lower().endswith(".csv"):
            return " ".join(name.split())
    raise _BadRow("The report's comment rows do not name the customer. Download it again.", "participant")


def add_up_assets(rows: list[Any]) -> list[Row]:
    """Total a load obligation report's assets for each customer and hour."""
    hours: dict[tuple[datetime, str], list[LoadRow]] = defaultdict(list)
    for row in rows:
        hours[row.start, row.participant.partition("\n")[0]].append(row)
    return [
        LoadRow(min(row.row for row in assets), start, customer, sum((row.load_mwh for row in assets), ZERO))
        for (start, customer), assets in sorted(hours.items())
    ]


def _energy_offer(values: Values, table: Table) -> Row:
    steps: list[tuple[Decimal, Decimal]] = []
    for n in range(1, catalog.MAX_STEPS + 1):
        mw, price = values[f"mw_{n}"], values[f"price_{n}"]
        if mw is None and price is None:
            continue
        if mw is None or price is None:
            blank = f"mw_{n}" if mw is None else f"price_{n}"
            raise _BadRow("The cell is blank. A step needs both its MW and its price.", blank)
        reached = steps[-1][0] if steps else ZERO
        if table.format is catalog.ENERGY_OFFER_REPORT:
            mw += reached
        if steps and mw < reached:
            message = f"{plain(mw)} MW is below the step before, {plain(reached)} MW. Give running totals."
            raise _BadRow(message, f"mw_{n}")
        steps.append((mw, price))
    if not steps and not table.format.published:
        raise _BadRow("The offer has no steps. Give at least one MW and price.", "mw_1")
    return _make(EnergyOfferRow, values | {"steps": tuple(steps)})


def _payment(values: Values, table: Table) -> Row:
    if _all_blank(values, table):
        name = next(name for name in catalog.AMOUNTS if name in table.positions)
        raise _BadRow("The row has no amount. Give at least one, or remove the row.", name)
    return _make(PaymentRow, values)


_BUILDERS: dict[Kind, Callable[[Values, Table], Row | None]] = {
    Kind.OFFERS: _offer,
    Kind.LEGACY_OFFERS: _legacy_offer,
    Kind.PJM_OFFERS: _pjm_offer,
    Kind.REQUIREMENTS: lambda values, _: _make(RequirementRow, values),
    Kind.REQUIREMENT_SCHEDULE: _schedule,
    Kind.SYSTEM_DATA: _system,
    Kind.LOAD_OBLIGATIONS: _load,
    Kind.ENERGY_OFFERS: _energy_offer,
    Kind.UNITS: lambda values, _: _make(UnitRow, values),
    Kind.PAYMENTS: _payment,
}


def without_duplicates(rows: Iterable[Row], findings: Findings) -> list[Row]:
    """One row for each key, sorted. Final prices replace preliminary ones; other differences are faults."""
    versions: dict[tuple[Any, ...], dict[bool, Row]] = defaultdict(dict)
    duplicates = []
    for row in rows:
        kept = versions[row.key]
        final = getattr(row, "final", None) is True
        earlier = kept.setdefault(final, row)
        if earlier is row:
            continue
        if earlier == row:
            duplicates.append(row.row)
        elif clash := _clash(earlier, row):
            message = (
                f"Row {earlier.row} is for the same {_key_in_words(row)}, but gives "
                f"{_shown(getattr(earlier, clash))} where this gives {_shown(getattr(row, clash))}. "
                "Keep one of the two."
            )
            findings.fault("conflict", message, clash, row.row)
        else:
            kept[final] = _overlay(earlier, row)
    if duplicates:
        findings.warn(f"Dropped as exact duplicates of earlier rows: {name_rows(duplicates)}.")
    if replaced := [kept[False].row for kept in versions.values() if len(kept) == 2]:
        findings.warn(f"Final values replaced the preliminary ones in {name_rows(replaced)}.")
    ordered = (versions[key] for key in sorted(versions))
    return [_overlay(kept[False], kept[True]) if len(kept) == 2 else kept.popitem()[1] for kept in ordered]


def _clash(earlier: Row, later: Row) -> str | None:
    """The first field that differs. Prices and hourly offers may come in parts that complete each other."""
    in_parts = isinstance(later, SystemRow | OfferRow)
    for field in fields(later)[1:]:
        pair = getattr(earlier, field.name), getattr(later, field.name)
        if pair[0] != pair[1] and not (in_parts and None in pair):
            return field.name
    return None


def _overlay(earlier: Row, later: Row) -> Row:
    blank = (field.name for field in fields(later) if getattr(later, field.name) is None)
    return replace(later, **{name: getattr(earlier, name) for name in blank})


def _key_in_words(row: Row) -> str:
    names = [name for name in row.KEY if name != "minutes" and getattr(row, name)]
    words = ["time" if name == "start" else name.replace("_", " ") for name in names]
    return " and ".join(word for word in words if word != "day" or "time" not in words)


def _shown(value: object) -> str:
    if value is None:
        return "nothing"
    return plain(value) if isinstance(value, Decimal) else quoted(str(value))
