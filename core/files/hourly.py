"""Hourly figures from a price or load series at any interval."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal

from core.files.rows import SystemRow
from rules.money import rounded
from rules.operating_day import hour_of

_PLACES = {"load_mwh": 3, "lmp": 6, "energy_component": 6, "capacity_price": 6, "service_price": 6}


def hourly_means(rows: Iterable[SystemRow]) -> list[SystemRow]:
    """A row for each hour and location that the series covers whole, to the precision that is stored."""
    groups: dict[tuple[datetime, str, int], list[SystemRow]] = defaultdict(list)
    for row in rows:
        groups[hour_of(row.start), row.location, row.minutes].append(row)
    # Sorted by length of interval, so that a file's own hourly row wins over its shorter ones.
    whole = {key[:2]: group for key, group in sorted(groups.items()) if len(group) * key[2] == 60}
    return [
        SystemRow(
            group[0].row,
            start,
            60,
            location,
            **{
                name: _mean([getattr(row, name) for row in group], places) for name, places in _PLACES.items()
            },
            final=False if any(row.final is False for row in group) else group[0].final,
        )
        for (start, location), group in whole.items()
    ]


def _mean(values: list[Decimal | None], places: int) -> Decimal | None:
    known = [value for value in values if value is not None]
    return rounded(sum(known, Decimal(0)) / len(known), places) if len(known) == len(values) else None
