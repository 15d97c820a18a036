"""Place each row in time: give it `day`, `start` and `minutes`, from its labels or its stamp."""

import re
from collections import defaultdict
from collections.abc import Iterable
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from functools import lru_cache
from itertools import pairwise

from core.files import clock_changes, conventions
from core.files.catalog import SMD
from core.files.dates import SERIAL_EPOCH, HourLabel
from core.files.findings import Findings
from core.files.options import ReadOptions
from core.files.spec import Timing
from core.files.tables import Table
from core.files.values import Values
from rules.operating_day import day_of, hour_ending, hours_by_label, hours_of

_labels = lru_cache(maxsize=512)(hours_by_label)
_HOUR_25 = HourLabel(25, repeated=False)
_SERIES = ("resource", "participant", "location", "final", "product", "signal", "minutes")


def place(table: Table, rows: list[Values], options: ReadOptions, findings: Findings) -> list[Values]:
    """The rows that have a place in time. Each of the others is reported."""
    if table.format.timing is Timing.NONE:
        return rows
    return _Placer(table, options, findings).place(rows)


def _by_series(rows: Iterable[Values]) -> Iterable[list[Values]]:
    """Row order tells the two autumn hours apart only among the rows of one resource or location."""
    groups = defaultdict(list)
    for row in rows:
        groups[tuple(map(row.get, _SERIES))].append(row)
    return groups.values()


def _direction(times: list[int]) -> int:
    steps = [later - earlier for earlier, later in pairwise(times)]
    return clock_changes.direction(sum(step > 0 for step in steps), sum(step < 0 for step in steps))


class _Placer:
    def __init__(self, table: Table, options: ReadOptions, findings: Findings) -> None:
        self.table, self.options, self.findings = table, options, findings
        self.form = table.format
        self.zone = conventions.market_zone(table, options)
        self.stamp = "start" if "start" in table.positions else "end"
        self.label = "hour_ending" if "hour_ending" in table.positions else "hour_beginning"
        self.placed: list[Values] = []

    def place(self, rows: list[Values]) -> list[Values]:
        report_date = conventions.report_date(self.table) if self.form.dated_by_comment else None
        stamped, labelled = [], []
        for row in rows:
            row["date"] = row.get("date") or report_date
            if row.get(self.stamp) is not None:
                stamped.append(row)
            elif row["date"] is None:
                name = self.stamp if self.stamp in self.table.positions else "date"
                self._fault(row, name, "The date is missing. Fill it in, or remove the row.")
            elif row.get(self.label) is not None:
                labelled.append(row)
            elif self.form.timing is Timing.DAYS_OR_HOURS:
                self.placed.append(row | {"day": row["date"], "start": None})
            else:
                name = self.label if self.label in self.table.positions else self.stamp
                self._fault(row, name, "The hour is missing. Fill it in, or remove the row.")
        days = defaultdict(list)
        for row in labelled:
            days[row["date"]].append(row)
        for day, day_rows in days.items():
            self._place_labels(day, day_rows)
        if stamped:
            self._place_stamps(stamped)
        if "submitted_at" in self.table.positions:
            self._place_submissions()
        return sorted(self.placed, key=lambda row: row["row"])

    def _fault(self, row: Values, name: str, message: str) -> None:
        self.findings.fault("bad_time", message, self.table.heading(name), row["row"])

    def _add_hour(self, row: Values, start: datetime) -> None:
        if row.get("minutes") not in (None, 60):
            self._fault(row, "minutes", "An hour label cannot place a shorter interval. Give a start column.")
        self.placed.append(row | {"day": row["date"], "start": start, "minutes": 60})

    def _place_labels(self, day: date, rows: list[Values]) -> None:
        hours = {HourLabel(int(name[:2]), "X" in name): at for name, at in _labels(day, self.zone).items()}
        if self.label == "hour_beginning":
            local = [start.astimezone(self.zone) for start in hours.values()]
            hours = {HourLabel(at.hour, bool(at.fold)): at.astimezone(UTC) for at in local}
        given = {row[self.label] for row in rows}
        repeated = next((label for label in hours if label.repeated), None)
        if repeated and _HOUR_25 in given:
            hours = self._hours_with_25(day, rows, hours, repeated)
        elif repeated:
            rows = self._autumn_rows(day, rows, repeated)
        elif len(hours) == 23 and self.label == "hour_ending":
            rows = self._spring_rows(day, rows, hours, given)
        for row in rows:
            label = row[self.label]
            if label in hours:
                self._add_hour(row, hours[label])
            else:
                self._fault(row, self.label, self._no_such_hour(day, label, len(hours)))

    def _no_such_hour(self, day: date, label: HourLabel, hours: int) -> str:
        first = 1 if self.label == "hour_ending" else 0
        if label.repeated:
            remedy = "Only the hour that repeats when the clocks go back takes an X."
        elif first <= label.number < first + 24 and hours == 23:
            remedy = "The clocks go forward that day and skip it. Remove the row, or correct the hour."
        elif label.number == 0:
            remedy = (
                "Hours ending run from 1 to 24. If these run from 0 to 23, head the column hour_beginning."
            )
        else:
            remedy = f"Write {first} to {first + 23}."
        return f"{day} has no hour {label.number:02}{'X' * label.repeated}. {remedy}"

    def _hours_with_25(
        self, day: date, rows: list[Values], hours: dict[HourLabel, datetime], repeated: HourLabel
    ) -> dict[HourLabel, datetime]:
        """Some tools count the long day's hours from 1 to 25. Others call the repeated hour 25."""
        numbers = [row[self.label].number for row in rows]
        if {(repeated.number, 25), (25, repeated.number + 1)} <= set(pairwise(numbers)):
            return hours | {_HOUR_25: hours[repeated]}
        self.findings.warn(
            f"{day} has an hour 25, so its hours were counted from midnight, with 3 as the repeated one. "
            "If 25 is the repeated hour, write it as 02X."
        )
        return {HourLabel(n, False): start for n, start in enumerate(hours_of(day, self.zone), 1)}

    def _spring_rows(
        self, day: date, rows: list[Values], hours: dict[HourLabel, datetime], given: set[HourLabel]
    ) -> list[Values]:
        gap = next((n for n in range(1, 25) if (n, False) not in hours), 0)
        missing, after, later = (HourLabel(gap + n, False) for n in range(3))
        if missing not in given:
            return rows
        if after not in given and later in given:
            # The other convention names the hour for the clock as it would have been, and skips the next.
            return [row | {self.label: after} if row[self.label] == missing else row for row in rows]
        if self.form is SMD:
            self.findings.warn(
                f"{day} has 23 hours, but the file has a row for HE{gap:02}. That row is an average of its "
                "neighbours, and was dropped."
            )
            return [row for row in rows if row[self.label] != missing]
        return rows

    def _autumn_rows(self, day: date, rows: list[Values], repeated: HourLabel) -> list[Values]:
        plain, settled = HourLabel(repeated.number, False), []
        # One of a location's two hours may be final while the other is still preliminary.
        labelled = {row["location"] for row in rows if "location" in row and row[self.label] == repeated}
        for series in _by_series(rows):
            settled += series
            labels = [row[self.label] for row in series]
            twins = [row for row in series if row[self.label] == plain]
            if repeated in labels or not twins:
                continue
            order = _direction([label.number for label in labels])
            if len(twins) > 1 and not order:
                self._fault(twins[1], self.label, clock_changes.UNORDERED)
            elif len(twins) > 1:
                for row in twins[::order][1::2]:
                    row[self.label] = repeated
                self.findings.warn(f"{day} repeats hour {plain.number:02}. Row order told the two apart.")
            elif self.options.repeated_hour == "second":
                twins[0][self.label] = repeated
            elif self.form is SMD and (plain.number + 1, False) in labels:
                settled.append(twins[0] | {self.label: repeated})
                self.findings.warn(f"{day} has 25 hours, but the file has one HE02. It was used for both.")
            elif (plain.number + 1, False) in labels and series[0].get("location") not in labelled:
                self.findings.warn(f"{day} has 25 hours, but the file has no row for the repeated one, 02X.")
        return settled

    def _place_stamps(self, rows: list[Values]) -> None:
        rows = [row for row in rows if self._complete_stamp(row)]
        stamps = [row[self.stamp] for row in rows]
        minutes = self.form.minutes or self._minutes_between(stamps)
        for row in rows:
            row["minutes"] = row.get("minutes") or minutes
        ends = self.options.interval_end if self.stamp == "start" else True
        if ends is None:
            ends = bool(re.search(r"\bend(ing)?\b", self.table.caption(self.stamp)))
            if not ends and stamps and not self.form.published:
                self._warn_if_ends(stamps, minutes)
        zone = conventions.stamp_zone(self.table, self.stamp, self.options)
        for series in _by_series(rows):
            for row, instant in self._instants(series, zone, ends):
                self._add_interval(row, instant)

    def _complete_stamp(self, row: Values) -> bool:
        """Join a time of day to its date, and drop the second by which ISO Express runs late."""
        stamp = row[self.stamp]
        if isinstance(stamp, timedelta):
            if row["date"] is None:
                self._fault(row, self.stamp, "The time has no date. Add it here or in a date column.")
                return False
            stamp = datetime.combine(row["date"], time()) + stamp
        # Times filled down a spreadsheet's column drift by a few milliseconds.
        stamp = (stamp + timedelta(milliseconds=500)).replace(microsecond=0)
        late = stamp.second <= 1 or self.form.minutes
        row[self.stamp] = stamp.replace(second=0) if late else stamp
        return True

    def _minutes_between(self, stamps: list[datetime]) -> int:
        if self.form.timing is not Timing.INTERVALS:
            return 60
        return next((n for n in (60, 15) if all(stamp.minute % n == 0 for stamp in stamps)), 5)

    def _warn_if_ends(self, stamps: list[datetime], minutes: int) -> None:
        walls = [s.astimezone(self.zone).replace(tzinfo=None) if s.tzinfo else s for s in stamps]
        opens = min(walls) - timedelta(minutes=minutes)
        if opens.time() == time() == max(walls).time():
            self.findings.warn(
                f"The times run from {min(walls):%H:%M} to midnight, as the ends of intervals do. "
                "They were read as starts; the interval-end option changes that."
            )

    def _instants(self, series: list[Values], zone: tzinfo, ends: bool) -> Iterable[tuple[Values, datetime]]:
        """Each row of one series with the start of its interval."""
        back = timedelta(minutes=series[0]["minutes"] * ends)
        yield from ((row, row[self.stamp] - back) for row in series if row[self.stamp].tzinfo)
        local = [row for row in series if not row[self.stamp].tzinfo]
        walls = [row[self.stamp] for row in local]
        if ends and self._ends_by_old_clock(walls, back, zone):
            walls, back = [wall - back for wall in walls], timedelta()
        offsets = [clock_changes.offsets(wall, zone) for wall in walls]
        repeated = [n for n, (before, after) in enumerate(offsets) if before > after]
        second = self._second_pass(local, walls, repeated) if repeated else set()
        for n, (row, wall, (before, after)) in enumerate(zip(local, walls, offsets, strict=True)):
            if before < after:
                self._fault(row, self.stamp, clock_changes.skipped(wall, zone))
            else:
                yield row, (wall - (after if n in second else before)).replace(tzinfo=UTC) - back

    @staticmethod
    def _ends_by_old_clock(walls: list[datetime], length: timedelta, zone: tzinfo) -> bool:
        """Whether an interval that closes at a clock change is stamped 02:00, not with the new time."""
        changes = [
            (w, *clock_changes.offsets(w, zone), *clock_changes.offsets(w - length, zone)) for w in walls
        ]
        if any(before < after for _, before, after, _, _ in changes):
            return True
        closing = [w for w, before, after, was, became in changes if before == after and was > became]
        return len(closing) > len(set(closing))

    def _second_pass(self, rows: list[Values], walls: list[datetime], repeated: list[int]) -> set[int]:
        wall_ms = [(wall - SERIAL_EPOCH) // timedelta(milliseconds=1) for wall in walls]
        order = _direction(wall_ms)
        if not order and not self.options.repeated_hour:
            self._fault(rows[repeated[0]], self.stamp, clock_changes.UNORDERED)
        return set(clock_changes.settle_repeats(wall_ms, repeated, order, self.options, self.findings))

    def _add_interval(self, row: Values, start: datetime) -> None:
        start, label = start.astimezone(UTC), row.get("hour_ending")
        day = day_of(start, self.zone)
        if start.minute % row["minutes"] or start.second:
            span = "an hour" if row["minutes"] == 60 else f"a {row['minutes']}-minute interval"
            self._fault(row, self.stamp, f"{row[self.stamp]} is not at the edge of {span}. Correct it.")
        elif label and (row["date"] or day, label.number) != (
            day,
            hour_ending(start.replace(minute=0), self.zone),
        ):
            message = (
                f"{row[self.stamp]} is not in the row's own date and hour ending in {self.zone}. "
                "Correct or remove one of them, or set the time-zone or interval-end option."
            )
            self._fault(row, self.stamp, message)
        else:
            self.placed.append(row | {"day": day, "start": start})

    def _place_submissions(self) -> None:
        zone = conventions.stamp_zone(self.table, "submitted_at", self.options)
        for row in self.placed:
            stamp = row["submitted_at"]
            if isinstance(stamp, timedelta):
                self._fault(row, "submitted_at", "The time has no date. Write one such as 2026-04-30 09:15.")
            elif stamp:
                row["submitted_at"] = stamp.replace(tzinfo=stamp.tzinfo or zone).astimezone(UTC)
