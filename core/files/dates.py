"""Dates, clock times and hour labels as people and spreadsheets write them."""

import re
import unicodedata
from collections.abc import Iterable
from datetime import UTC, date, datetime, time, timedelta, timezone
from typing import NamedTuple

from core.files.catalog import MONTHS
from core.files.findings import BadCell
from core.files.limits import FIRST_YEAR, LAST_YEAR

SERIAL_EPOCH = datetime.combine(date(1899, 12, 30), time())
UNIX_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)

ZONE_HOURS = {"z": 0, "utc": 0, "gmt": 0, "edt": -4, "est": -5, "cdt": -5, "cst": -6}
ZONE_HOURS |= {"mdt": -6, "mst": -7, "pdt": -7, "pst": -8}

_CLOCK = re.compile(
    r"(?:^|(?<=\d)t|[\s,_]+(?:at )?)(\d{1,2})(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]\.?m))"
    r" ?(?:([ap])\.?m\.?)? ?([a-z]{1,3})? ?(?:([-+])(\d\d?)(?::?(\d\d))?)?$"
)
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_YEAR_FIRST = re.compile(r"(\d{4})([-/. ]?)(\d\d?)\2(\d\d?)")
_YEAR_LAST = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)")
_NAMED_MONTH = (
    re.compile(r"(?P<day>\d\d?)(?:st|nd|rd|th)?[-/. ]*(?P<month>[a-z]+)[-/., ]*(?P<year>\d{4}|\d\d)"),
    re.compile(r"(?P<month>[a-z]+)[-/. ]+(?P<day>\d\d?)(?:st|nd|rd|th)?[-/, ]+(?P<year>\d{4}|\d\d)"),
    re.compile(r"(?P<year>\d{4})[-/ ](?P<month>[a-z]+)[-/ ](?P<day>\d\d?)"),
)
_HOUR = re.compile(r"'?(?:h[eb]? ?)?(\d\d?)(?:[.,]0+|:00(?::00)?)? ?([x*])?")
_NOT_A_DATE = "is not a date. Write one such as 2026-05-01."
_NOT_A_TIME = "is not a date and time. Write one such as 2026-05-01T08:00:00-04:00."


class HourLabel(NamedTuple):
    number: int
    repeated: bool


def _tidy(cell: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", cell[:80]).lower().replace("−", "-").lstrip("'").split())


def parse_hour(cell: str) -> HourLabel:
    """Read `8`, `08`, `HE08`, `08:00` or `02X`. The caller knows which numbers a day has."""
    if not (match := _HOUR.fullmatch(_tidy(cell))):
        raise BadCell("is not an hour. Write 1 to 24, or 02X for the repeated autumn hour.")
    return HourLabel(int(match[1]), bool(match[2]))


def parse_date(cell: str, day_first: bool) -> date:
    """Read a date, which a spreadsheet may have given a time of midnight.

    >>> {parse_date(cell, False) for cell in ("5/1/26", "1-May-2026", "46143", "2026-05-01 00:00")}
    {datetime.date(2026, 5, 1)}
    """
    stamp = parse_stamp(cell, day_first)
    if isinstance(stamp, timedelta):
        raise BadCell(_NOT_A_DATE)
    if stamp.time() != time():
        raise BadCell("has a time of day. Give the date alone, or head the column start.")
    return stamp.date()


def parse_stamp(cell: str, day_first: bool) -> datetime | timedelta:
    """Read a date and time, aware if it has an offset. A time alone gives the time since midnight."""
    text = _tidy(cell)
    if re.fullmatch(r"\d{1,13}(?:[.,]\d+)?", text) and len(text.partition(".")[0]) != 8:
        return _from_count(float(text.replace(",", ".")))
    text = re.sub(r"^(\d{8})t?(\d\d)(\d\d)(\d\d)", r"\1t\2:\3:\4", text)
    if not (clock := _CLOCK.search(text)):
        return datetime.combine(_calendar_date(text, day_first), time())
    since_midnight, zone = _clock_time(clock)
    if clock.start() > 0:
        return (
            datetime.combine(_calendar_date(text[: clock.start()], day_first), time(), zone) + since_midnight
        )
    if zone:
        raise BadCell(_NOT_A_TIME)
    return since_midnight


def _from_count(count: float) -> datetime | timedelta:
    """A spreadsheet's serial number of days, or Unix seconds or milliseconds."""
    if count <= 1:
        return timedelta(seconds=round(count * 86_400))
    if count < 100_000:
        stamp = SERIAL_EPOCH + timedelta(seconds=round(count * 86_400))
    else:
        stamp = UNIX_EPOCH + timedelta(milliseconds=round(count * 1000 if count < 1e10 else count))
    _check_year(stamp.year)
    return stamp


def _clock_time(clock: re.Match[str]) -> tuple[timedelta, timezone | None]:
    hour, minute, second = (int(part or 0) for part in clock.group(1, 2, 3))
    fraction, half, zone_name, sign, offset_hours, offset_minutes = clock.group(4, 5, 6, 7, 8, 9)
    if half and hour <= 12:
        hour = hour % 12 + 12 * (half == "p")
    elapsed = timedelta(
        hours=hour, minutes=minute, seconds=second, milliseconds=int(f"{fraction or ''}000"[:3])
    )
    offset = timedelta(hours=int(offset_hours or 0), minutes=int(offset_minutes or 0))
    if minute > 59 or second > 59 or elapsed > timedelta(days=1) or offset > timedelta(hours=14):
        raise BadCell(_NOT_A_TIME)
    if sign:
        return elapsed, timezone(-offset if sign == "-" else offset)
    if zone_name in ZONE_HOURS:
        return elapsed, timezone(timedelta(hours=ZONE_HOURS[zone_name]))
    if zone_name:
        raise BadCell("names a zone that is not known. Write an offset such as -05:00 instead.")
    return elapsed, None


def _calendar_date(text: str, day_first: bool) -> date:
    text = _WEEKDAY.sub("", text)
    if serial := re.fullmatch(r"(\d{5})(?:[.,]0+)?", text):
        day_read = (SERIAL_EPOCH + timedelta(days=int(serial[1]))).date()
        _check_year(day_read.year)
        return day_read
    if (match := _YEAR_FIRST.fullmatch(text)) and (match[2] or len(text) == 8):
        year, month, day = match.group(1, 3, 4)
    elif match := _YEAR_LAST.fullmatch(text):
        year, month, day = match.group(4, 3, 1) if day_first else match.group(4, 1, 3)
        if int(month) > 12 >= int(day):
            raise BadCell(
                f"does not put the {'day' if day_first else 'month'} first, as the file is taken to. "
                "Correct it, or set the day-first or month-first option."
            )
    elif (match := next(filter(None, (form.fullmatch(text) for form in _NAMED_MONTH)), None)) and (
        match["month"] in MONTHS
    ):
        year, month, day = match["year"], MONTHS[match["month"]], match["day"]
    else:
        raise BadCell(_NOT_A_DATE)
    full_year = int(year) if len(year) == 4 else FIRST_YEAR + (int(year) - FIRST_YEAR) % 100
    _check_year(full_year)
    try:
        return date(full_year, int(month), int(day))
    except ValueError:
        raise BadCell("is not a day of the calendar. Check its day and month.") from None


def _check_year(year: int) -> None:
    if not FIRST_YEAR <= year <= LAST_YEAR:
        raise BadCell(f"is not a date from {FIRST_YEAR} to {LAST_YEAR}. Write one such as 2026-05-01.")


class DayOrder(NamedTuple):
    day_first: bool
    doubtful: str | None = None
    """A date that would also be valid the other way round, where nothing in the file settles the order."""
    consecutive_if_swapped: bool = False


def shown_day_order(cells: Iterable[str]) -> DayOrder:
    """Work out from all of a file's dates whether the day comes first. With dots, it usually does."""
    found = {m[0]: m for cell in cells if (m := _YEAR_LAST.match(_WEEKDAY.sub("", _tidy(cell))))}.values()
    parts = [(int(m[1]), int(m[3]), int(m[4])) for m in found]
    day_first = sum(first > 12 >= second for first, second, _ in parts)
    month_first = sum(second > 12 >= first for first, second, _ in parts)
    if day_first or month_first:
        return DayOrder(day_first > month_first)
    dotted = any(m[2] == "." for m in found)
    months = {second if dotted else first for first, second, _ in parts}
    days = {first if dotted else second for first, second, _ in parts}
    consecutive = len(days) == 1 and len(months) > 1 and max(months) - min(months) == len(months) - 1
    return DayOrder(dotted, next((m[0] for m in found if int(m[1]) != int(m[3])), None), consecutive)
