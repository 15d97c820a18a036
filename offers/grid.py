"""The day grid: a row for the daily offer and one for each hour. An empty cell inherits the daily offer."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError

from core import formats
from offers.changes import DailyAction, DayChange
from offers.day_terms import DayTerms, Row
from offers.deadlines import daily_deadline, still_open, window_of
from offers.differences import LABELS, written
from offers.forms import term_field
from offers.queries import OfferDay
from rules.errors import Problem
from rules.offers import OFFER_FIELDS
from rules.operating_day import hour_label
from rules.windows import HourWindow

_FIELDS = {name: term_field(name) for name in LABELS}


@dataclass(frozen=True)
class Cell:
    name: str
    field: str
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
                self.errors[row].append(Problem("invalid", f"{LABELS[name]}: {error.messages[0]}", name))
                continue
            if value != self.offer.terms.stated(row).get(name):
                self.edits.setdefault(row, {})[name] = value

    @classmethod
    def showing(cls, offer: OfferDay, terms: DayTerms) -> "Grid":
        """A grid filled in with other terms, as if they had been typed."""
        cells = cls(offer)._cells()
        return cls(
            offer, {cell: written(name, terms.stated(row).get(name)) or "" for row, name, cell in cells}
        )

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
        if self.edits.get(None) == dict.fromkeys(LABELS) and daily is DailyAction.KEEP:
            daily = DailyAction.CANCEL
        edits = {row: each for row, each in self.edits.items() if row or daily is DailyAction.KEEP}
        return DayChange(self.offer.resource, self.offer.day, daily, etag=self.offer.etag, edits=edits)

    def rows(self, now: datetime, *, is_editable: bool, is_redeclaration: bool = False) -> list[GridRow]:
        resource = self.offer.resource
        after = self.change().applied_to(self.offer.terms, None)
        daily_window = HourWindow(
            dict.fromkeys(OFFER_FIELDS, daily_deadline(resource.market, self.offer.day))
        )
        rows = [self._row(None, after, daily_window, now, is_editable and not is_redeclaration)]
        for start in self.offer.hours:
            window = window_of(resource, start, redeclaration=is_redeclaration)
            rows.append(self._row(start, after, window, now, is_editable))
        return rows

    def _row(
        self, row: Row, after: DayTerms, window: HourWindow, now: datetime, is_editable: bool
    ) -> GridRow:
        key, label = self._key(row), formats.hour_ending(row) if row else "Daily"
        stated, errors = self.offer.terms.stated(row), self.errors.get(row, [])
        inherited = after.stated(None) if row else {}
        open_fields = window.open_fields(now) if is_editable else ()
        cells = []
        for name, heading in LABELS.items():
            saved = written(name, stated.get(name)) or ""
            text = self.typed.get(f"{key}-{name}", saved)
            cells.append(
                Cell(
                    name=f"{key}-{name}",
                    field=name,
                    label=f"{label} {heading}",
                    text=text,
                    saved=saved,
                    inherited=written(name, inherited.get(name)) or "",
                    # A cell that closed while it was being edited stays open, so that the edit can be undone.
                    is_locked=name not in open_fields and text == saved,
                    is_invalid=any(problem.field == name for problem in errors),
                )
            )
        capacity_mw = (after.at(row) if row else after.inherited).capacity_mw
        return GridRow(
            key,
            label,
            cells,
            capacity_mw if capacity_mw > 0 else None,
            errors,
            still_open(window, now),
            window.next_close_at(now),
            window.last_closed_at(now),
        )

    def _key(self, row: Row) -> str:
        return hour_label(row, self.offer.resource.market.zone) if row else "daily"

    def _cells(self) -> Iterator[tuple[Row, str, str]]:
        for row in (None, *self.offer.hours):
            yield from ((row, name, f"{self._key(row)}-{name}") for name in LABELS)
