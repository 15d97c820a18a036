"""A document of any kind as plain rows, for showing what was understood."""

from collections.abc import Iterator
from dataclasses import fields
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from typing import Any

from core.files.document import Document, Kind
from core.files.rows import Row
from rules.money import CENT

_MONEY = ("price", "lmp", "energy_component", "cost", "credit", "make_whole", "total")
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_BATCH = 50_000


def row_count(document: Document) -> int:
    if document.kind is Kind.SIGNAL:
        return len(document.signal.time_ms)
    return len(document.rows) + sum(len(readings.time_ms) for readings in document.telemetry.values())


def plain_rows(document: Document) -> Iterator[dict[str, Any]]:
    """Each row as JSON values, without its blanks. Money is text, and times are UTC."""
    for row in map(_fields, document.rows):
        yield _with_one_price(row) if document.kind is Kind.LEGACY_OFFERS else row
    if document.kind is Kind.SIGNAL:
        signal = document.signal
        yield from _samples(signal.time_ms, {}, {"ace_mw" if signal.is_ace else "signal": signal.values})
    for resource, readings in document.telemetry.items():
        columns = {name: getattr(readings, name) for name in ("setpoint_mw", "actual_mw", "on_regulation")}
        yield from _samples(readings.time_ms, {"resource": resource} if resource else {}, columns)


def _samples(time_ms: Any, constants: dict[str, str], columns: dict[str, Any]) -> Iterator[dict[str, Any]]:
    for first in range(0, len(time_ms), _BATCH):
        part = slice(first, first + _BATCH)
        for at_ms, *values in zip(
            *(array[part].tolist() for array in (time_ms, *columns.values())), strict=True
        ):
            start = _instant(_EPOCH + timedelta(milliseconds=at_ms))
            yield {"start": start, **constants, **dict(zip(columns, values, strict=True))}


def _fields(row: Row) -> dict[str, Any]:
    values = {field.name: getattr(row, field.name) for field in fields(row)[1:]}
    return {name: _plain(name, value) for name, value in values.items() if value not in (None, "")}


def _with_one_price(row: dict[str, Any]) -> dict[str, Any]:
    """An offer's row holds the one price as its capacity price, beside two others of nothing."""
    return {
        name.removeprefix("capacity_"): value
        for name, value in row.items()
        if name not in ("ito_price", "service_price")
    }


def _plain(name: str, value: Any) -> Any:
    if name == "steps":
        return [{"mw": _plain("mw", mw), "price": _money(price)} for mw, price in value]
    if isinstance(value, Decimal):
        return _money(value) if name.endswith(_MONEY) else float(value)
    if isinstance(value, datetime):
        return _instant(value)
    return value if isinstance(value, int) else str(value)


def _money(amount: Decimal) -> str:
    """Cents always, and more places only where they matter, so that 12.5 and 12.500 print alike."""
    return f"{amount.quantize(CENT) if amount == amount.quantize(CENT) else amount.normalize():f}"


def _instant(instant: datetime) -> str:
    return instant.isoformat().replace("+00:00", "Z")
