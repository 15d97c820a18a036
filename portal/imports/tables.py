"""The tables of the import pages."""

import re
from datetime import date, datetime
from decimal import Decimal
from operator import itemgetter, methodcaller
from typing import Any

from django.db.models import QuerySet

from core import formats
from core.files import Kind, Preview
from core.web import tables
from offers.services.importing import FOR_CLEARING_ONLY
from portal.imports.models import Upload
from portal.imports.reviews import Contents
from rules.errors import Problem

TONES = {Upload.Status.READY: "warning", Upload.Status.REFUSED: "bad", Upload.Status.SAVED: "good"}

_UNITS = {"_mw_per_min": " (MW/min)", "_mwh": " (MWh)", "_mw": " (MW)"}
_WORDS = (
    *("resource", "participant", "location", "type", "day_type"),
    *("available", "self_scheduled", "on_regulation", "final", "steps"),
)
# The words by which a message names an option, with the option's place on the page and its label.
_OPTIONS = {
    r"\bcolumn option": ("columns", "Map the columns"),
    r"(day|month)-first option": ("id_day_first", "Set the order of day and month"),
    r"decimal-mark option": ("id_decimal_mark", "Set the decimal mark"),
    r"time-zone (or \S+ )?option|Check the time zone": ("id_time_zone", "Set the time zone"),
    r"interval-end option": ("id_interval_end", "Set the interval stamps"),
    r"repeated-hour option": ("id_repeated_hour", "Set the repeated hour"),
    r"encoding option|is not valid \S+ text": ("id_encoding", "Set the encoding"),
    r"sheet option|has no sheet": ("id_sheet", "Choose the sheet"),
    r"which signal it is": ("id_signal", "Choose the signal"),
    r"which resource it is for": ("id_resource", "Choose the resource"),
}


def options_named_in(message: str) -> list[tuple[str, str]]:
    return [option for words, option in _OPTIONS.items() if re.search(words, message)]


def column_title(name: str) -> str:
    """One of our column names as a heading.

    >>> column_title("arr_mw_per_min"), column_title("hour_ending")
    ('ARR (MW/min)', 'Hour ending')
    """
    title = re.sub(f"({'|'.join(_UNITS)})$", lambda unit: _UNITS[unit[0]], name).replace("_", " ")
    title = re.sub(r"\b(arr|ito|lmp|mw)\b", lambda word: word[0].upper(), title)
    return title[0].upper() + title[1:]


def uploads(rows: QuerySet[Upload]) -> tables.Table:
    columns = [
        tables.prose("File", "name", link=tables.own_page),
        tables.text("Status", "status.label", tone=lambda upload: TONES.get(upload.status, "quiet")),
        tables.text("Uploaded by", "user"),
        tables.moment("Uploaded at", "uploaded_at"),
    ]
    return tables.Table("uploads", columns, rows, "Nothing was uploaded in the last day.", page_size=15)


def bad_rows(problems: list[Problem]) -> tables.Table:
    def first_option(problem: Problem) -> tuple[str | None, str | None]:
        return next(iter(options_named_in(problem.message)), (None, None))

    columns = [
        tables.number("Row", "row"),
        tables.text("Column", "field"),
        tables.prose("Value and remedy", "message"),
    ]
    if any(options_named_in(problem.message) for problem in problems):
        columns.append(
            tables.text(
                "Option", lambda each: first_option(each)[1], link=lambda each: f"#{first_option(each)[0]}"
            )
        )
    return tables.Table("bad-rows", columns, problems, page_size=len(problems))


def first_rows(contents: Contents) -> tables.Table:
    columns = [_column(name, contents) for name in contents.names if name not in FOR_CLEARING_ONLY]
    return tables.Table("first-rows", columns, contents.first_rows, "The file has no rows.")


def top_of_file(top: Preview) -> tables.Table:
    columns = [
        tables.text(heading or "(no heading)", itemgetter(at)) for at, heading in enumerate(top.headings)
    ]
    return tables.Table("top-of-file", columns, top.rows, "There are no rows under these headings.")


def _column(name: str, contents: Contents) -> tables.Column:
    title, value = column_title(name), methodcaller("get", name)
    if name == "start":
        is_instant = contents.kind in (Kind.TELEMETRY, Kind.SYSTEM_DATA)
        column = tables.moment if is_instant else tables.hour
        return column(title if is_instant else "Hour", lambda row: _parsed(datetime, value(row)))
    if name == "day":
        return tables.day(title, lambda row: _parsed(date, value(row)))
    if name == "signal" and contents.kind is Kind.PJM_OFFERS:
        return tables.text(title, lambda row: f"Reg{value(row)}")
    if name in _WORDS:
        return tables.text(title, lambda row: _in_words(value(row)))
    figures = [Decimal(str(row[name])).normalize() for row in contents.first_rows if name in row]
    is_money = any(isinstance(value(row), str) for row in contents.first_rows)
    places = max(2 * is_money, *(-int(figure.as_tuple().exponent) for figure in figures))
    return tables.number(title, lambda row: Decimal(str(row[name])) if name in row else None, min(places, 6))


def _parsed(kind: type[date], text: str | None) -> date | None:
    return kind.fromisoformat(text) if text else None


def _in_words(value: Any) -> str | None:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, list):
        return ", ".join(f"{formats.exact(step['mw'])} MW at ${step['price']}" for step in value)
    return value
