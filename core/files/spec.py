"""The terms in which a format is declared, and how a heading is matched to a column."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property, lru_cache
from typing import Any

from core.files.document import Kind

_BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_UNITS = re.compile(r"(?<=.)(?:(?:in|per)?[mk]wh?(?:(?:per)?min(?:ute)?)?|usd|pct|utc|gmt|e[psd]t){1,3}$")


class Cell(Enum):
    TEXT = auto()
    CHOICE = auto()
    NUMBER = auto()
    POWER = auto()  # MW, MWh or MW/min, which a file may give in kilowatts.
    MONEY = auto()
    RATIO = auto()  # A file may give it as a percentage.
    DATE = auto()
    HOUR = auto()
    STAMP = auto()


NUMERIC = (Cell.NUMBER, Cell.POWER, Cell.MONEY, Cell.RATIO)


class Timing(Enum):
    NONE = auto()
    HOURS = auto()
    DAYS_OR_HOURS = auto()
    INTERVALS = auto()  # Of 60, 15 or 5 minutes.
    READINGS = auto()  # Instants, too many to make a row of each.


@dataclass(frozen=True)
class Column:
    name: str
    cell: Cell
    headings: str = ""
    """Its headings, best first and separated by commas. Our own tables also answer to `name`."""
    required: bool = False
    blank_allowed: bool = False
    """For a required column; an optional one may always be blank."""
    default: Any = None
    choices: Mapping[str, Any] | None = None
    minimum: int | None = None
    maximum: int | None = None
    signed: bool = False
    """Whether the flip-sign option applies to it."""


@dataclass(frozen=True, eq=False)
class Format:
    title: str
    kind: Kind
    timing: Timing
    columns: tuple[Column, ...]
    one_of: tuple[str, ...] = ()
    """Optional columns of which at least one must be there."""
    published: bool = False
    """An ISO's report, which is in Eastern time and writes the month first."""
    minutes: int | None = None
    dated_by_comment: bool = False

    @cached_property
    def by_name(self) -> dict[str, Column]:
        return {column.name: column for column in self.columns}

    @cached_property
    def heading_keys(self) -> dict[str, list[str]]:
        """For each column, the keys of the headings that it answers to, best first."""
        keys = {}
        for column in self.columns:
            own = [] if self.published and column.headings else [column.name]
            keys[column.name] = [heading_key(h) for h in own + column.headings.split(",") if h]
        return keys


def squeezed(text: str) -> str:
    """Only the letters and digits, in lower case."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())


@lru_cache(maxsize=4096)
def heading_key(heading: str) -> str:
    """A heading without its case, spacing and unit.

    >>> heading_key("Reg High Limit (MW)"), heading_key("ARR, MW/min"), heading_key("MW")
    ('reghighlimit', 'arr', 'mw')
    """
    key = squeezed(_BRACKETED.sub("", heading[:200])) or squeezed(heading[:200])
    return _UNITS.sub("", key)
