"""Gather a file's faults and warnings, so that the user hears of them all at once."""

from collections.abc import Sequence

from rules.errors import InvalidInput, Problem

MAX_PROBLEMS = 200
MAX_WARNINGS = 100


class BadCell(ValueError):
    """A cell cannot be read. The message completes a sentence that starts with the cell's value."""


class Findings:
    def __init__(self) -> None:
        self.warnings: list[str] = []
        self._problems: list[Problem] = []
        self._unlisted = 0
        self.time_hint: str | None = None
        """A doubt about the dates, to be mentioned if a time then proves impossible."""

    def warn(self, message: str) -> None:
        if len(self.warnings) <= MAX_WARNINGS and message not in self.warnings:
            full = len(self.warnings) == MAX_WARNINGS
            self.warnings.append("Further warnings are not listed." if full else message)

    def fault(self, code: str, message: str, column: str | None = None, row: int | None = None) -> None:
        # Faults arrive a column at a time, so keep more than are shown, and show the earliest rows.
        if len(self._problems) < 50 * MAX_PROBLEMS:
            self._problems.append(Problem(code, message, column, row))
        else:
            self._unlisted += 1

    def count_unlisted(self, faults: int) -> None:
        self._unlisted += faults

    def raise_faults(self) -> None:
        problems = sorted(dict.fromkeys(self._problems), key=lambda problem: problem.row or 0)
        listed = problems[:MAX_PROBLEMS]
        if more := self._unlisted + len(problems) - len(listed):
            listed.append(Problem("more_problems", f"{more:,} more problems are not listed."))
        if self.time_hint and any(problem.code == "bad_time" for problem in problems):
            listed.append(Problem("ambiguous_date", self.time_hint))
        InvalidInput.raise_for(listed)


def quoted(cell: str) -> str:
    """A user's text for a message: short, and without control characters."""
    return repr(cell[:60] + "…" * (len(cell) > 60))


def name_rows(rows: Sequence[int], count: int | None = None) -> str:
    """Name the first few of `count` rows.

    >>> name_rows([4]), name_rows([4, 5, 6, 9, 12])
    ('row 4', 'rows 4, 5, 6 and 2 more')
    """
    count = count or len(rows)
    more = f" and {count - 3:,} more" if count > 3 else ""
    return f"row{'s' * (count > 1)} {', '.join(map(str, rows[:3]))}{more}"
