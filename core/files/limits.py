"""How large a file may be. Each limit is checked before the work that it guards."""

from rules.errors import InvalidInput

MEGABYTE = 1_000_000

MAX_BYTES = 400 * MEGABYTE
MAX_LINES = 10_000_000
MAX_TABLE_ROWS = 500_000
MAX_LINE_CHARACTERS = 100_000
MAX_SECTIONS = 1_000
MAX_COLUMNS = 1_000
MAX_RESOURCES = 5_000
MAX_JSON_BYTES = 50 * MEGABYTE
MAX_JSON_VALUES = 2_000_000
MAX_UNPACKED_BYTES = 250 * MEGABYTE
MAX_PACKING_RATIO = 100
MAX_WORKBOOK_PARTS = 2_000
MAX_SHEET_CELLS = 8_000_000

# A text this large is first judged by its top, so that a hopeless one is refused at once.
LARGE_BYTES = 10 * MEGABYTE

LARGEST_NUMBER = 10**9
FIRST_YEAR, LAST_YEAR = 1990, 2100


def check_limit(found: int, limit: int, what: str, remedy: str = "Split it into smaller files.") -> None:
    if found > limit:
        raise InvalidInput.because("too_large", f"The file is over the limit of {limit:,} {what}. {remedy}")
