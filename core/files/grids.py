"""Two published layouts that are grids, not tables. Each is laid out again as one of our own tables."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from functools import partial
from itertools import islice, pairwise

from core.files.catalog import DAY_TYPES, MONTHS, OWN_FORMATS
from core.files.dates import parse_date, parse_hour, parse_stamp
from core.files.document import Kind
from core.files.findings import BadCell, Findings, quoted
from core.files.sections import TOTAL
from core.files.sheets import Record, Sheet, listed_sheet, without_padding
from core.files.spec import squeezed
from core.files.tables import HEADER_SEARCH_ROWS
from rules.errors import InvalidInput

_REQUIREMENT_SHEETS = ("Reg Cap Reqmnt", "Reg Service Reqmnt")
_FORMATS = {form.kind: form for form in OWN_FORMATS}
_HOUR_HEADINGS = _FORMATS[Kind.REQUIREMENT_SCHEDULE].heading_keys["hour_ending"]
_SCHEDULE = replace(_FORMATS[Kind.REQUIREMENT_SCHEDULE], title="ISO New England requirement workbook")
_SIGNAL = replace(_FORMATS[Kind.SIGNAL], title="PJM signal workbook")


def requirement_sheet(sheets: list[Sheet], findings: Findings) -> Sheet | None:
    """Join the requirement workbook's two sheets, each of day type, hour ending and twelve months."""
    found = [[s for s in sheets if squeezed(name) in squeezed(s.name)] for name in _REQUIREMENT_SHEETS]
    if not any(found):
        return None
    for name, matches in zip(_REQUIREMENT_SHEETS, found, strict=True):
        if len(matches) != 1:
            message = f"A requirement workbook needs one sheet named like {name!r}; this has {len(matches)}."
            raise InvalidInput.because("missing_sheet", message)
    capacity, service = (_month_grid(matches[0], findings) for matches in found)
    records: list[Record] = [(0, ["month", "day_type", "hour_ending", "capacity_mw", "service_mw"])]
    for key in capacity | service:
        line = (capacity.get(key) or service[key])[0]
        records.append((line, [*key, *(grid[key][1] if key in grid else "" for grid in (capacity, service))]))
    return listed_sheet("", records, _SCHEDULE)


def _month_grid(sheet: Sheet, findings: Findings) -> dict[tuple[str, str, str], tuple[int, str]]:
    grid: dict[tuple[str, str, str], tuple[int, str]] = {}
    month_at: dict[int, int] = {}
    day_type, type_at, hour_at = None, 0, None
    for line, cells in islice(sheet.records(), 1000):
        words = list(map(squeezed, cells))
        named = {MONTHS[word]: at for at, word in enumerate(words) if word in MONTHS and word.isalpha()}
        if day_type is None:
            hour_at = next((at for at, word in enumerate(words) if word in _HOUR_HEADINGS), hour_at)
        if len(named) == 12:
            month_at = named
            continue
        typed = next((at for at, word in enumerate(words) if word in DAY_TYPES), None)
        if typed is not None:
            # A merged cell gives the day type only in the first of its 24 rows.
            day_type, type_at = DAY_TYPES[words[typed]], typed
        # What the headings do not place is taken to be in its usual place.
        months = month_at or {month: type_at + 1 + month for month in range(1, 13)}
        places = type_at, type_at + 1 if hour_at in (None, type_at) else hour_at, *months.values()
        label, hour, *figures = (cells[at] if at is not None and at < len(cells) else "" for at in places)
        if re.match(TOTAL, label):
            findings.warn(f"Row {line} is a total, and was left out.")
        elif day_type and any(figures) and re.search(r"\d", hour + "".join(figures)):
            if label and typed is None:
                message = f"{quoted(label)} is not a day type. Write week, sat or sun."
                findings.fault("bad_value", message, sheet.name, line)
            with suppress(BadCell):
                hour = str(parse_hour(hour).number)
            for month, figure in zip(months, figures, strict=True):
                earlier, value = grid.setdefault((str(month), day_type, hour), (line, figure))
                if value != figure:
                    message = (
                        f"Row {earlier} gives other values for this day type and hour. Keep one of the two."
                    )
                    findings.fault("conflict", message, sheet.name, line)
    if not grid:
        message = "The sheet has no rows of day type (week, sat or sun), hour ending and twelve months."
        findings.fault("no_rows", message, sheet.name)
    return grid


def signal_sheet(sheet: Sheet) -> Sheet | None:
    """Unfold a signal that has the time of day down its first column and a column for each date."""
    for (line, header), (_, below) in pairwise(islice(sheet.records(), HEADER_SEARCH_ROWS)):
        days = without_padding(header)[1:]
        if days and all(map(_is_date, days)) and _time_of_day(below[0]) is not None:
            return Sheet(sheet.name, partial(_unfolded, sheet, line, days), 0, format=_SIGNAL)
    return None


def _unfolded(sheet: Sheet, header_line: int, days: list[str]) -> Iterator[Record]:
    yield 0, ["date", "time", "signal"]
    rows = [record for record in sheet.records() if record[0] > header_line]
    # A last row at midnight closes each day, and is only the next day's first sample again.
    if len(rows) > 1 and _time_of_day(rows[-1][1][0]) in (timedelta(), timedelta(days=1)):
        rows.pop()
    for position, day in enumerate(days, 1):
        for line, cells in rows:
            yield line, [day, cells[0], cells[position] if position < len(cells) else ""]


def _is_date(cell: str) -> bool:
    for day_first in False, True:
        with suppress(BadCell):
            return bool(parse_date(cell, day_first))
    return False


def _time_of_day(cell: str) -> timedelta | None:
    with suppress(BadCell):
        if isinstance(stamp := parse_stamp(cell, False), timedelta):
            return stamp
    return None
