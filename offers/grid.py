"""The day grid: a row for the daily offer and one for each hour. An empty cell inherits the daily offer."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from functools import cached_property
from typing import Any

from django.core.exceptions import ValidationError

from core import formats
from offers.changes import DailyAction, DayChange
from offers.day_terms import DayTerms, Row
from offers.deadlines import daily_window, still_open, window_of
from offers.differences import FIELDS
from offers.forms import term_field
from offers.queries import OfferDay
from rules.errors import Problem
from rules.offer_layout import OfferField, OfferLayout
from rules.operating_day import day_start, hour_label
from rules.windows import HourWindow

_FIELDS = {name: term_field(field) for name, field in FIELDS.items()}


@dataclass(frozen=True)
class Cell:
    name: str
    field: OfferField
    label: str
    text: str
    saved: str
    inherited: str
    is_locked: bool
    is_invalid: bool


@dataclass(frozen=True)
class GridRow:
    key: str
    label: str
    cells: list[Cell]
    capacity_mw: Decimal | None
    errors: list[Problem]
    still_open: str
    closes_at: datetime | None
    closed_at: datetime | None
    reopens_at: datetime | None


@dataclass
class Grid:
    """What was `typed`, by cell name, over the `offer` that its author saw. A cell not sent is unchanged."""

    offer: OfferDay
    typed: Mapping[str, Any] = field(default_factory=dict)
    edits: dict[Row, dict[str, Any]] = field(init=False, default_factory=dict)
    errors: dict[Row, list[Problem]] = field(init=False, default_factory=lambda: defaultdict(list))

    def __post_init__(self) -> None:
        for row, name, cell in self._cells():
            if cell not in self.typed:
                continue
            try:
                value = _FIELDS[name].clean(self.typed[cell].strip())
            except ValidationError as error:
                message = f"{FIELDS[name].heading}: {error.messages[0]}"
                self.errors[row].append(Problem("invalid", message, name))
                continue
            if value != self._values(self.offer.terms, row).get(name):
                self.edits.setdefault(row, {})[name] = value

    @classmethod
    def showing(cls, offer: OfferDay, terms: DayTerms) -> "Grid":
        """A grid filled in with other terms, as if they had been typed."""
        blank = cls(offer)
        typed = {
            cell: FIELDS[name].written(blank._values(terms, row).get(name)) or ""
            for row, name, cell in blank._cells()
        }
        return cls(offer, typed)

    @property
    def layout(self) -> OfferLayout:
        return self.offer.resource.market.offer_layout

    @cached_property
    def after(self) -> DayTerms:
        """The day with the edits that could be read, whether or not they would be accepted."""
        resource = self.offer.resource
        start = day_start(self.offer.day, resource.market.zone)
        return self.change().in_terms(lambda _: resource.facts_at(start)).applied_to(self.offer.terms, None)

    def rebased(self, current: OfferDay) -> "Grid":
        """This author's edits alone, over the offer as it now stands."""
        unreadable = {(row, each.field) for row, problems in self.errors.items() for each in problems}
        kept = [
            cell
            for row, name, cell in self._cells()
            if name in self.edits.get(row, ()) or (row, name) in unreadable
        ]
        return Grid(current, {cell: self.typed[cell] for cell in kept})

    def change(self, daily: DailyAction = DailyAction.KEEP) -> DayChange:
        """Emptying the whole daily row cancels the daily offer."""
        if self.edits.get(None) == dict.fromkeys(self.layout.by_name) and daily is DailyAction.KEEP:
            daily = DailyAction.CANCEL
        edits = {row: each for row, each in self.edits.items() if row or daily is DailyAction.KEEP}
        return DayChange(self.offer.resource, self.offer.day, daily, etag=self.offer.etag, edits=edits)

    def rows(self, now: datetime, *, is_editable: bool, is_redeclaration: bool = False) -> list[GridRow]:
        resource = self.offer.resource
        window = daily_window(resource.market, self.offer.day)
        rows = [self._row(None, window, now, is_editable and not is_redeclaration)]
        for start in self.offer.hours:
            window = window_of(resource, start, redeclaration=is_redeclaration)
            rows.append(self._row(start, window, now, is_editable))
        return rows

    def _row(self, row: Row, window: HourWindow, now: datetime, is_editable: bool) -> GridRow:
        key, label = self._key(row), formats.hour_ending(row) if row else "Daily"
        stated, errors = self._values(self.offer.terms, row), self.errors.get(row, [])
        inherited = self._values(self.after, None) if row else {}
        open_fields = window.open_fields(now) if is_editable else ()
        cells = []
        for name, column in self.layout.by_name.items():
            saved = column.written(stated.get(name)) or ""
            text = self.typed.get(f"{key}-{name}", saved)
            cells.append(
                Cell(
                    name=f"{key}-{name}",
                    field=column,
                    label=f"{label} {column.heading}",
                    text=text,
                    saved=saved,
                    inherited=column.written(inherited.get(name)) or "",
                    # A cell that closed while it was being edited stays open, so that the edit can be undone.
                    is_locked=column.terms[0] not in open_fields and text == saved,
                    is_invalid=any(problem.field == name for problem in errors),
                )
            )
        capacity_mw = (self.after.at(row) if row else self.after.inherited).capacity_mw
        return GridRow(
            key,
            label,
            cells,
            capacity_mw if capacity_mw > 0 else None,
            errors,
            still_open(self.layout, window, now),
            window.next_close_at(now),
            window.last_closed_at(now),
            pause.end if (pause := window.pause_at(now)) else None,
        )

    def _values(self, terms: DayTerms, row: Row) -> dict[str, Any]:
        return self.layout.to_values(terms.stated(row))

    def _key(self, row: Row) -> str:
        return hour_label(row, self.offer.resource.market.zone) if row else "daily"

    def _cells(self) -> Iterator[tuple[Row, str, str]]:
        for row in (None, *self.offer.hours):
            yield from ((row, name, f"{self._key(row)}-{name}") for name in self.layout.by_name)
