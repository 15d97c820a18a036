"""Saving hourly inputs so that what they replace is kept."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from decimal import Decimal

from core.files.limits import LARGEST_NUMBER
from core.models import Market
from market.services.series import lock_market
from rules.errors import Problem
from rules.operating_day import HOUR, hour_of
from settlement.models.inputs import HourlyInput
from settlement.queries.inputs import Input, current_inputs

_BOOKKEEPING = {"id", "market", "is_current", "recorded_at"}
_BATCH = 500


def append(market: Market, rows: Sequence[Input], subject: str, *, now: datetime) -> list[Input]:
    """Save the rows that are news, each in place of the one with its `subject` and start."""
    if not rows:
        return []
    lock_market(market)
    model, starts = type(rows[0]), [row.start for row in rows]
    names = [field.attname for field in model._meta.concrete_fields if field.name not in _BOOKKEEPING]
    held = current_inputs(model, market, min(starts), max(starts) + HOUR)
    standing = {(getattr(row, subject), row.start): row for row in held}
    news, replaced = [], []
    for row in rows:
        old = standing.get((getattr(row, subject), row.start))
        if old is None or any(getattr(old, name) != getattr(row, name) for name in names):
            row.market, row.recorded_at = market, now
            news.append(row)
            replaced += [old] if old else []
    retire(replaced)
    return model._default_manager.bulk_create(news, batch_size=_BATCH)


def retire(rows: Sequence[HourlyInput]) -> None:
    for first in range(0, len(rows), _BATCH):
        ids = [row.pk for row in rows[first : first + _BATCH]]
        type(rows[0])._default_manager.filter(pk__in=ids).update(is_current=False)


def quantity_problems(value: Decimal, name: str, field: str, row: int | None = None) -> Iterator[Problem]:
    if not (value.is_finite() and 0 <= value < LARGEST_NUMBER):
        yield Problem(
            "out_of_range", f"{name} must be at least 0 and under {LARGEST_NUMBER:,.0f}.", field, row
        )


def hour_problems(start: datetime) -> Iterator[Problem]:
    if start != hour_of(start):
        yield Problem("not_an_hour", "Give the start of an hour, with no minutes or seconds.", "start")
