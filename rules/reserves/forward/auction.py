"""Clearing a forward reserve auction (Market Rule 1 §III.9.4)."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import StrEnum

from rules.money import ZERO
from rules.reserves.forward.offers import FORWARD_PRODUCTS, Block, Requirement, share_mw
from rules.reserves.forward.programme import Programme
from rules.reserves.products import Product


@dataclass(frozen=True, slots=True)
class AuctionInputs:
    """`offers` is by participant. The rest of the system is priced as well as `zones`."""

    zones: tuple[int, ...]
    requirements: tuple[Requirement, ...]
    offers: dict[int, tuple[Block, ...]]
    cap: Decimal


class Cause(StrEnum):
    """Why a price is what it is."""

    NEXT_MW = "next_mw"
    FREE = "free"
    SHORT = "short"
    EXHAUSTED = "exhausted"
    CAPPED = "capped"


@dataclass(frozen=True, slots=True)
class Price:
    """In $/MW-month. `set_by` holds the requirements that make it more than nothing."""

    zone: int | None
    product: Product
    price: Decimal
    cause: Cause
    set_by: tuple[Requirement, ...]


@dataclass(frozen=True, slots=True)
class Award:
    participant: int
    zone: int | None
    product: Product
    mw: Decimal


@dataclass(frozen=True, slots=True)
class Coverage:
    """The MW that count toward one requirement."""

    requirement: Requirement
    offered_mw: Decimal
    bought_mw: Decimal

    @property
    def short_mw(self) -> Decimal:
        return max(self.requirement.mw - self.bought_mw, ZERO)


@dataclass(frozen=True, slots=True)
class Clearing:
    prices: tuple[Price, ...]
    awards: tuple[Award, ...]
    coverage: tuple[Coverage, ...]


def clear(inputs: AuctionInputs) -> Clearing:
    """Meet every requirement at least cost, or as far as the offers go. The order of inputs is immaterial.

    The first block here is used up exactly, so the next MW, and the price, come from the second:

    >>> blocks = [Block(None, Product.TMOR, Decimal(50), Decimal(price)) for price in (1000, 3000)]
    >>> need = Requirement(None, Product.TMOR, Decimal(50))
    >>> cleared = clear(AuctionInputs((), (need,), {1: tuple(blocks)}, cap=Decimal(9000)))
    >>> cleared.awards[0].mw, cleared.prices[-1].price
    (Decimal('50.000'), Decimal('3000.00'))
    """
    tiers = _tiers(inputs.offers)
    blocks = list(tiers)
    wanted = sorted((need for need in inputs.requirements if need.mw), key=_place)
    offered_mw = {need: _toward(need, blocks) for need in wanted}
    # Taking every offer reaches all of these at once, so the programme always has a solution.
    reachable = [replace(need, mw=min(need.mw, offered_mw[need])) for need in wanted]
    bought = Programme(blocks, reachable).purchases_mw() if blocks else []
    won: dict[tuple[int, int | None, Product], Decimal] = defaultdict(Decimal)
    for block, mw in zip(blocks, bought, strict=True):
        for participant, share in share_mw(mw, tiers[block]).items():
            won[participant, block.zone, block.product] += share
    awards = [Award(*key, mw) for key, mw in won.items() if mw]
    coverage = [Coverage(need, offered_mw[need], _toward(need, awards)) for need in wanted]
    prices = [
        _price(zone, product, coverage, Programme(blocks, reachable), inputs.cap)
        for zone in (None, *sorted(inputs.zones))
        for product in FORWARD_PRODUCTS
    ]
    awards.sort(key=lambda award: (award.participant, _place(award)))
    return Clearing(tuple(prices), tuple(awards), tuple(coverage))


def _tiers(offers: dict[int, tuple[Block, ...]]) -> dict[Block, dict[int, Decimal]]:
    """Blocks that differ only in size, merged in a fixed order, each with its MW by participant."""
    merged: dict[Block, dict[int, Decimal]] = defaultdict(lambda: defaultdict(Decimal))
    for participant in sorted(offers):
        for block in offers[participant]:
            merged[replace(block, mw=ZERO)][participant] += block.mw
    in_order = sorted(merged, key=lambda block: (_place(block), block.price))
    return {replace(block, mw=sum(merged[block].values(), ZERO)): merged[block] for block in in_order}


def _price(
    zone: int | None, product: Product, coverage: Sequence[Coverage], programme: Programme, cap: Decimal
) -> Price:
    """The cost of one more MW of every requirement that the product helps to meet in the zone."""
    helped = {row: each for row, each in enumerate(coverage) if each.requirement.is_met_by(zone, product)}
    if short := tuple(each.requirement for each in helped.values() if each.short_mw):
        return Price(zone, product, cap, Cause.SHORT, short)
    if spent := tuple(each.requirement for each in helped.values() if each.offered_mw == each.requirement.mw):
        return Price(zone, product, cap, Cause.EXHAUSTED, spent)
    shadow_prices = programme.shadow_prices_beyond(list(helped)) if helped else {}
    cost = sum(shadow_prices.values(), ZERO)
    cause = Cause.CAPPED if cost > cap else Cause.NEXT_MW if cost else Cause.FREE
    binding = tuple(helped[row].requirement for row, price in shadow_prices.items() if price)
    return Price(zone, product, min(cost, cap), cause, binding)


def _toward(need: Requirement, supply: Sequence[Block | Award]) -> Decimal:
    return sum((each.mw for each in supply if need.is_met_by(each.zone, each.product)), ZERO)


def _place(item: Block | Requirement | Award) -> tuple[bool, int, int]:
    return item.zone is not None, item.zone or 0, item.product.minutes
