"""Tables that are described once, and then shown in a page or exported whole."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial
from typing import Any

from django.db.models import Model, QuerySet
from django.http import QueryDict
from django.utils import timezone

from core import formats
from rules.operating_day import hour_name

Getter = Callable[[Any], Any]
Source = str | Getter
"""A dotted attribute path, or a function of the row."""


def own_page(row: Any) -> str:
    return row.get_absolute_url()


@dataclass(frozen=True)
class Cell:
    text: str
    url: str | None
    tone: str | None
    kind: str


@dataclass(frozen=True)
class Column:
    """`link` gives a cell's URL. `tone` gives good, warning, bad or quiet, and makes the cell a badge."""

    heading: str
    source: Source
    show: Callable[[Any], str]
    kind: str = "text"
    link: Source | None = None
    tone: Getter | None = None

    def cell(self, row: Any) -> Cell:
        value = _read(row, self.source)
        if value is None:
            return Cell(formats.BLANK, None, None, self.kind)
        url = _read(row, self.link) if self.link else None
        return Cell(self.show(value), url, self.tone(row) if self.tone else None, self.kind)

    def exported(self, row: Any) -> object:
        value = _read(row, self.source)
        if isinstance(value, datetime) and self.kind == "hour":
            return hour_name(value, formats.market_zone())
        if isinstance(value, datetime):
            return timezone.localtime(value).isoformat(timespec="seconds")
        return str(value) if isinstance(value, Model) else value


def text(heading: str, source: Source, **options: Any) -> Column:
    return Column(heading, source, str, **options)


def prose(heading: str, source: Source, **options: Any) -> Column:
    """Sentences, which wrap."""
    return Column(heading, source, str, "prose", **options)


def number(heading: str, source: Source, places: int = 0, **options: Any) -> Column:
    return Column(heading, source, partial(formats.number, places=places), "number", **options)


def money(heading: str, source: Source, **options: Any) -> Column:
    return number(heading, source, 2, **options)


def day(heading: str, source: Source, **options: Any) -> Column:
    return Column(heading, source, formats.day, **options)


def moment(heading: str, source: Source, **options: Any) -> Column:
    return Column(heading, source, formats.moment, **options)


def hour(heading: str = "Hour", source: Source = "start", **options: Any) -> Column:
    return Column(heading, source, formats.hour, "hour", **options)


def hour_ending(source: Source = "start", **options: Any) -> Column:
    """The hour alone, for a table of one day."""
    return Column("Hour ending", source, formats.hour_ending, "hour", **options)


@dataclass(frozen=True)
class Page:
    number: int
    rows: list[list[Cell]]
    previous_url: str | None
    next_url: str | None


@dataclass(frozen=True)
class Lazy:
    """Rows that are costly to work out, one for each subject. A page works out only its own."""

    subjects: Sequence[Any]
    work: Callable[[Sequence[Any]], Sequence[Any]]

    def __getitem__(self, part: slice) -> Sequence[Any]:
        return self.work(self.subjects[part])

    def __iter__(self) -> Iterator[Any]:
        return iter(self[:])


@dataclass(frozen=True)
class Table:
    """`name` is unique in its page, and names the exported file. `empty` says what to do next."""

    name: str
    columns: Sequence[Column]
    rows: Sequence[Any] | QuerySet[Any] | Lazy
    empty: str = "Nothing here yet."
    page_size: int = 50
    totals: Mapping[str, Any] = field(default_factory=dict)

    @property
    def label(self) -> str:
        return self.name.replace("-", " ").capitalize()

    def page(self, query: QueryDict) -> Page:
        """The page that the query asks for. Rows are never counted, so a long table costs no more."""
        parameter = f"{self.name}-page"
        asked = query.get(parameter, "")
        number = max(int(asked), 1) if asked.isdecimal() and len(asked) < 7 else 1
        rows = list(self.rows[(number - 1) * self.page_size : number * self.page_size + 1])

        def url(other: int) -> str:
            changed = query.copy()
            changed[parameter] = str(other)
            return f"?{changed.urlencode()}#{self.name}"

        return Page(
            number,
            rows=[self._cells(row) for row in rows[: self.page_size]],
            previous_url=url(number - 1) if number > 1 else None,
            next_url=url(number + 1) if len(rows) > self.page_size else None,
        )

    def all_cells(self) -> list[list[Cell]]:
        return [self._cells(row) for row in self.rows]

    def total_cells(self) -> list[Cell]:
        """The closing row. `totals` maps the headings of the columns that add up to their sums."""
        cells = [
            Cell(column.show(self.totals[column.heading]), None, None, column.kind)
            if column.heading in self.totals
            else Cell("", None, None, column.kind)
            for column in self.columns[1:]
        ]
        return [Cell("Total", None, None, "text"), *cells]

    def exported_rows(self) -> Iterator[list[object]]:
        return ([column.exported(row) for column in self.columns] for row in self.rows)

    def _cells(self, row: Any) -> list[Cell]:
        return [column.cell(row) for column in self.columns]


def _read(row: Any, source: Source) -> Any:
    if callable(source):
        return source(row)
    for name in source.split("."):
        if row is None:
            return None
        row = getattr(row, name)
        row = row() if callable(row) else row
    return row
