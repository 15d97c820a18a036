"""Numbers as people and spreadsheets write them."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from decimal import Context, Decimal

from core.files.findings import BadCell
from core.files.limits import LARGEST_NUMBER
from core.files.sheets import Stored

# A spreadsheet keeps 15 digits. Those beyond are binary noise, such as 0.049999999999999996 for 0.05.
_SPREADSHEET = Context(prec=15)
_ENOUGH_VOTES = 1000
_SMALLEST = Decimal("1e-12")

_PLAIN = re.compile(r"-?\d{1,8}(?:\.\d{1,7})?", re.ASCII)
_DECORATION = re.compile(r"us\$|\$|usd|/?mwh?(?:/min)?$|^'|^=|\"", re.IGNORECASE)
_SHAPES = {
    mark: re.compile(
        rf"(?:\d*|[1-9]\d{{0,2}}(?:[{group} '’]\d{{3}})+)"
        rf"(?:[{mark}]\d*)?(?:[eE][-+]?\d{{1,3}})?",
        re.ASCII,
    )
    for mark, group in (".,", ",.")
}


def parse_number(cell: str, mark: str) -> Decimal:
    """Read a number whose decimal mark is `mark`.

    >>> parse_number("$1,234.50", "."), parse_number("(12,50)", ",")
    (Decimal('1234.50'), Decimal('-12.50'))
    """
    mark = "." if isinstance(cell, Stored) else mark
    if mark == "." and _PLAIN.fullmatch(cell):
        return Decimal(cell) + 0
    negative, digits = _bare(cell)
    if not _fits(digits, mark):
        if _fits(digits, "," if mark == "." else "."):
            raise BadCell(
                f"does not use {mark!r} as its decimal mark, as the file is taken to. "
                "Correct it, or set the decimal-mark option."
            )
        raise BadCell("is not a number. Write one such as 12.5.")
    number = _SPREADSHEET.create_decimal(re.sub(rf"[^-+\deE{mark}]", "", digits).replace(",", "."))
    if number >= LARGEST_NUMBER:
        raise BadCell(f"is too large. Give a number below {LARGEST_NUMBER:,}.")
    if number < _SMALLEST:
        return Decimal(0)
    return (-number if negative else number) + 0


def _bare(cell: str) -> tuple[bool, str]:
    """Whether a number is negative, and its digits without sign, currency or unit."""
    text = unicodedata.normalize("NFKC", cell[:80]).replace("−", "-").replace("–", "-")
    text = _DECORATION.sub("", text).strip() if len(cell) <= 80 else ""
    if text == "-" and "$" in cell:
        return False, "0"  # A spreadsheet's accounting format writes zero so.
    if text.startswith("(") and text.endswith(")"):
        return True, text[1:-1].strip()
    if text.startswith(("-", "+")):
        return text[0] == "-", text[1:].strip()
    return text.endswith("-"), text.removesuffix("-")


def _fits(digits: str, mark: str) -> bool:
    return bool(_SHAPES[mark].fullmatch(digits)) and digits.lstrip(mark)[:1].isdigit()


def shown_mark(cells: Iterable[str]) -> tuple[str | None, str | None]:
    """The decimal mark that most of the telling cells use, and a cell that could be read either way.

    >>> shown_mark(["1,234", "0,5"]), shown_mark(["1,234", "7"])
    ((',', '1,234'), (None, '1,234'))
    """
    votes: Counter[str] = Counter()
    doubtful = None
    for cell in cells:
        if votes.total() == _ENOUGH_VOTES:
            break
        if ("." in cell or "," in cell) and not isinstance(cell, Stored):
            marks = [mark for mark in ".," if _fits(_bare(cell)[1], mark)]
            if len(marks) == 2:
                doubtful = doubtful or cell
            else:
                votes.update(marks)
    return (max(".,", key=votes.__getitem__) if votes else None), doubtful
