"""What the rulebooks that take offers one by one, cheapest first, have in common."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal

from rules.money import CENT
from rules.selection import Candidate, Selection, SelectionParameters, Standing

RANKED = frozenset({Standing.COMPETING, Standing.SELF_SCHEDULED})
"""The standings that take their turn in the ranking."""

_HIGHEST_CENTS = 10_000_000


def committed(candidates: Sequence[Candidate], parameters: SelectionParameters) -> list[Candidate]:
    """Those that count toward the requirement before any offer is taken."""
    return [each for each in candidates if each.standing in parameters.counted_standings]


def break_even_price(
    candidates: Sequence[Candidate], resource: str, select: Callable[[Sequence[Candidate]], Selection]
) -> Decimal | None:
    """The lowest whole cent at which a resource loses, or None if it loses at $0 or does not compete.

    Offering less never moves a resource back in a ranking, so the cent can be found by halving.
    """
    own = next((each for each in candidates if each.resource == resource), None)
    if own is None or own.standing != Standing.COMPETING:
        return None
    rivals = [each for each in candidates if each is not own]

    def loses(cents: int) -> bool:
        return resource not in select([*rivals, replace(own, capacity_price=cents * CENT)]).selected

    return bisect_left(range(_HIGHEST_CENTS), True, key=loses) * CENT or None
