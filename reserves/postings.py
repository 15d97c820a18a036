"""Drawing what is public out of a dispatch's outcome."""

from collections.abc import Iterator

from reserves.stored import Posting, Shortfall
from rules.reserves.dispatch.outcome import Cover, Outcome, Requirement
from rules.reserves.products import Product

_TITLES = {
    Requirement.SPINNING: "Ten-minute spinning reserve",
    Requirement.TEN_MINUTE: "Ten-minute reserve",
    Requirement.THIRTY_MINUTE: "Thirty-minute reserve",
}


def title_of(cover: Cover) -> str:
    return _TITLES.get(cover.requirement) or f"Reserve in {cover.zone}"


def posting_of(outcome: Outcome) -> Posting:
    """Only a cause's `words` are taken. Its other parts name resources."""
    causes = [island.cause for island in outcome.islands] + [line.cause for line in outcome.binding_lines]
    return Posting(
        outcome.lmps,
        outcome.reserve_prices,
        energy_reasons=tuple(dict.fromkeys(cause.words for cause in causes)),
        reserve_reasons={
            zone: {
                product: tuple(cause.words for cause in outcome.causes_of_reserve_price(product, zone))
                for product in Product
            }
            for zone in outcome.reserve_prices
        },
        shortfalls=tuple(_shortfalls(outcome)),
    )


def _shortfalls(outcome: Outcome) -> Iterator[Shortfall]:
    if unserved_mw := round(sum(island.unserved_mw for island in outcome.islands), 3):
        yield Shortfall("Energy", unserved_mw)
    yield from (Shortfall(title_of(cover), cover.short_mw) for cover in outcome.covers if cover.short_mw)
