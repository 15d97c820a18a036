"""A market's own words for selection, and what its selection reads. Neither changes with the parameters."""

from core.models import Market
from rules.rulebook.selection import Reading
from rules.rulebooks import get_rulebook
from rules.selection_words import SelectionWords


def words_of(market: Market) -> SelectionWords:
    return get_rulebook(market.rulebook).selection_words


def console_context(market: Market) -> dict[str, bool]:
    """What the console's tabs and headings depend on."""
    return {f"reads_{reading.name.lower()}": reads(market, reading) for reading in Reading}


def reads(market: Market, reading: Reading) -> bool:
    return reading in get_rulebook(market.rulebook).selection_reads
