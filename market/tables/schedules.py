"""Columns of a requirement schedule."""

from calendar import month_name

from core.web import tables
from market.models.requirements import DAY_TYPES
from rules.selection_words import SelectionWords


def difference_columns(words: SelectionWords) -> list[tables.Column]:
    return [
        tables.text("Month", lambda row: month_name[row.month]),
        tables.text("Day type", lambda row: DAY_TYPES[row.day_type]),
        tables.number("Hour ending", "hour_ending"),
        *(
            tables.number(term.worded(f"{{}} {where}"), f"{side}.{amount}_mw")
            for amount, term in words.amounts.items()
            for side, where in (("old", "there"), ("new", "here"))
        ),
    ]


def schedule_file_columns(words: SelectionWords) -> list[tables.Column]:
    """These are the file format's own headings, so that an export can be imported again."""
    return [
        tables.number("month", lambda item: item[0][0]),
        tables.text("day_type", lambda item: item[0][1].value),
        tables.number("hour_ending", lambda item: item[0][2]),
        tables.number("capacity_mw", lambda item: item[1].capacity_mw),
        *([tables.number("service_mw", lambda item: item[1].service_mw)] if words.service else []),
    ]
