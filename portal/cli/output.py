"""How the file commands print: a table for people, or JSON for programs."""

import json
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, date, datetime
from decimal import Decimal
from typing import Any

from rules.errors import Problem, Refusal


def print_json(document: dict[str, Any]) -> None:
    """Print a document, with `Decimal` as a string and times as `2026-05-01T04:00:00Z`."""
    print(json.dumps(document, default=_json_value, allow_nan=False))


def print_table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print aligned columns: the first to the left and the others to the right."""
    lines = [list(headings), *([_cell(value) for value in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for first, *others in lines:
        cells = (cell.rjust(width) for cell, width in zip(others, widths[1:], strict=True))
        print("  ".join([first.ljust(widths[0]), *cells]).rstrip())


def print_warnings(warnings: Iterable[object]) -> None:
    for warning in warnings:
        print(f"Warning: {warning}", file=sys.stderr)


@contextmanager
def naming_file(path: object) -> Iterator[None]:
    """Say which file a refusal is about, for a command that reads several."""
    try:
        yield
    except Refusal as refusal:
        raise type(refusal)([Problem("bad_file", f"{path} was refused."), *refusal.problems]) from None


def _cell(value: object) -> str:
    if isinstance(value, datetime | Decimal):
        return _json_value(value)
    return "-" if value is None else str(value)


def _json_value(value: object) -> str:
    if isinstance(value, datetime):
        return value.astimezone(UTC).isoformat().replace("+00:00", "Z")
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, Decimal):
        return f"{value:f}"
    raise TypeError(f"{type(value).__name__} has no JSON form.")
