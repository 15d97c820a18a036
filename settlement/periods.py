"""The periods that a reader may ask about."""

from datetime import date

MOST_DAYS = 367


def period_problem(first: date, last: date) -> str:
    """What is wrong with a period that is asked about, if anything."""
    is_sound = 0 <= (last - first).days < MOST_DAYS
    return "" if is_sound else "The last day must be on or after the first, and within a year of it."
