"""Show what a file is understood to hold, without saving anything."""

import argparse
import json
import sys
from collections.abc import Iterator
from dataclasses import fields, replace
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from itertools import islice
from typing import Any

from core.files import Document, Kind, Row, read_path
from portal.cli.output import print_table, print_warnings
from portal.cli.reading import add_reading_arguments, read_options, terminal_progress
from rules.money import CENT

_MONEY = ("price", "lmp", "energy_component", "cost", "credit", "make_whole", "total")
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_BATCH = 50_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a CSV, TSV, xlsx or JSON file")
    parser.add_argument("--kind", choices=list(map(str, Kind)), help="consider only tables of this kind")
    parser.add_argument("--rows", type=int, default=20, metavar="N", help="rows in the table (default: 20)")
    add_reading_arguments(parser)


def run(options: argparse.Namespace) -> None:
    reading = replace(read_options(options), kind=Kind(options.kind) if options.kind else None)
    document = read_path(options.file, reading, terminal_progress())
    if options.json:
        _print_json(document)
        return
    print_warnings(document.warnings)
    count = _count(document)
    print(f"{document.format}: {count:,} row{'s' * (count != 1)}")
    if shown := list(islice(_rows(document), max(options.rows, 0))):
        headings = list(max(shown, key=len) | {name: None for row in shown for name in row})
        print_table(headings, ([row.get(name) for name in headings] for row in shown))
    if count > len(shown):
        print(f"… and {count - len(shown):,} more. Use --rows or --json to see them.")


def _print_json(document: Document) -> None:
    """Write the rows in batches, since a month of telemetry would not fit in memory as objects."""
    head = json.dumps({"kind": document.kind, "format": document.format, "warnings": document.warnings})
    sys.stdout.write(f'{head[:-1]}, "rows": [')
    rows, separator = _rows(document), ""
    while batch := list(islice(rows, _BATCH)):
        sys.stdout.write(separator + json.dumps(batch, allow_nan=False)[1:-1])
        separator = ", "
    print("]}")


def _count(document: Document) -> int:
    if document.kind is Kind.SIGNAL:
        return len(document.signal.time_ms)
    return len(document.rows) + sum(len(readings.time_ms) for readings in document.telemetry.values())


def _rows(document: Document) -> Iterator[dict[str, Any]]:
    yield from map(_fields, document.rows)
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
