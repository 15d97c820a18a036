"""Settle what holds for a whole table: its decimal mark, day order, units and time zone."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import UTC, date, timedelta, timezone, tzinfo
from decimal import Decimal
from zoneinfo import ZoneInfo

from core.files.dates import parse_date, shown_day_order
from core.files.findings import BadCell, Findings, quoted
from core.files.numbers import shown_mark
from core.files.options import ReadOptions
from core.files.spec import Cell, Timing, heading_key
from core.files.tables import Table
from rules.errors import InvalidInput
from rules.operating_day import EASTERN

_THOUSANDTH = Decimal("0.001")
_OTHER_POWER_UNIT = re.compile(r"[(\[ ](?:gwh?|wh?|watts)[)\] ]*$|w ?/ ?(?:s|sec|hr?|hour)\b")
_COMMENT_DATE = re.compile(r"(?:report for|date):? *(\d\d?/\d\d?/\d{4}|\d{4}-\d\d-\d\d)", re.IGNORECASE)
_US_ZONES = {
    "America/New_York": "ept est edt eastern",
    "America/Chicago": "cpt cst cdt central",
    "America/Denver": "mpt mst mdt mountain",
    "America/Los_Angeles": "ppt pst pdt pacific",
}


def decimal_mark(
    table: Table,
    cells: Iterable[str],
    other_cells: Callable[[], Iterable[str]],
    options: ReadOptions,
    findings: Findings,
) -> str:
    """The mark that the numbers show. Columns that are not read are asked only where those leave doubt."""
    if options.decimal_mark:
        return options.decimal_mark
    mark, doubtful = shown_mark(cells)
    if mark or not doubtful:
        return mark or "."
    if mark := shown_mark(other_cells())[0]:
        return mark
    delimiter = table.sheet.delimiter
    if "." in doubtful and delimiter != ";":
        return "."
    doubt = f"The mark in {quoted(doubtful)} could separate thousands or decimals"
    if delimiter == "," or "$" in doubtful:
        findings.warn(f"{doubt}. It was read the US way; the decimal-mark option changes that.")
        return "."
    raise InvalidInput.because(
        "ambiguous_number", f"{doubt}, and no other number settles it. Set the decimal-mark option."
    )


def report_date(table: Table) -> date | None:
    """The first day that a report's comments say it is for. A spreadsheet leaves their spelling alone."""
    dates = [found[1] for comment in table.comments if (found := _COMMENT_DATE.search(comment))]
    return _date_or_none(dates[-1], False) if dates else None


def _date_or_none(cell: str, day_first: bool) -> date | None:
    with suppress(BadCell):
        return parse_date(cell, day_first)
    return None


def day_first(table: Table, cells: Iterable[str], options: ReadOptions, findings: Findings) -> bool:
    if options.day_first is not None:
        return options.day_first
    order = shown_day_order(cells)
    form = table.format
    # A report or a recording runs over consecutive days; offers may well be a month apart.
    swapped = order.consecutive_if_swapped and (
        form.published or form.timing in (Timing.READINGS, Timing.INTERVALS)
    )
    chosen = order.day_first != swapped
    if order.doubtful and form.published and (stated := report_date(table)):
        for candidate in False, True:
            if _date_or_none(order.doubtful, candidate) == stated:
                return candidate
    if order.doubtful:
        taken, other = ("day", "month") if chosen else ("month", "day")
        doubt = (
            f"Day and month could be swapped in dates such as {quoted(order.doubtful)}. "
            f"They were read {taken} first; the {other}-first option changes that."
        )
        findings.time_hint = doubt
        # An ISO writes the month first, but semicolons show that the file was since saved abroad.
        if chosen or not form.published or table.sheet.delimiter == ";":
            findings.warn(doubt)
    return chosen


def scale(table: Table, name: str, options: ReadOptions) -> Decimal:
    """What to multiply a column by, for MW, dollars or a ratio with our sign."""
    column, caption = table.format.by_name[name], table.caption(name)
    in_kilowatts = re.search(r"kwh?(?![a-z])|kilowatt", caption)
    factor = Decimal(1)
    if column.cell is Cell.POWER:
        if options.unit == "kW" or (options.unit is None and in_kilowatts):
            factor = _THOUSANDTH
        if options.unit is None and _OTHER_POWER_UNIT.search(caption):
            message = (
                "The heading or units row gives another unit than MW, MWh, MW/min or kW. Convert the column."
            )
            raise InvalidInput.because("wrong_unit", message, table.heading(name), table.line)
    elif column.cell is Cell.MONEY and (in_kilowatts or re.search(r"¢|\bcents?\b|€|£", caption)):
        message = (
            "The heading or units row gives another unit than dollars per MW or MWh. Convert the column."
        )
        raise InvalidInput.because("wrong_unit", message, table.heading(name), table.line)
    elif column.cell is Cell.RATIO and re.search("%|pct|percent", caption):
        # A workbook stores 95% as 0.95, under the same heading as a typed 95.
        above_one = any(re.match(r"0*([2-9]|1\d)", cell) for cell in table.cells(table.positions[name]))
        factor = Decimal("0.01") if above_one else factor
    flipped = heading_key(name) in map(heading_key, options.flip_columns)
    return -factor if flipped or (options.flip_sign and column.signed) else factor


def market_zone(table: Table, options: ReadOptions) -> ZoneInfo:
    """The zone of the table's operating days and hour labels."""
    return EASTERN if table.format.published else options.zone


def stamp_zone(table: Table, name: str, options: ReadOptions) -> tzinfo:
    """The zone of a column's times that have no offset.

    A heading's EST is not taken at its word, as people write it for Eastern time all year. A clock that
    really stays on standard time is declared by a fixed zone in the options, such as Etc/GMT+5.
    """
    words = re.findall("[a-z]+", table.caption(name))
    if any(word.endswith(("utc", "gmt")) for word in words):
        offset = re.search(r"(?:utc|gmt) ?([-+])(0?\d|1[0-4])(?::?([0-5]\d))?\b", table.caption(name))
        if not offset:
            return UTC
        shift = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        return timezone(-shift if offset[1] == "-" else shift)
    named = [zone for zone, names in _US_ZONES.items() if not set(names.split()).isdisjoint(words)]
    if named and not options.time_zone.startswith(("Etc/", "EST")):
        return ZoneInfo(named[0])
    return market_zone(table, options)
