"""What goes into an auction: portfolio offers and requirements (Market Rule 1 §III.9.2 and §III.9.3)."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeVar

from rules.errors import Problem
from rules.money import CENT, ZERO, dollars, split
from rules.reserves.products import Product

Key = TypeVar("Key")

FORWARD_PRODUCTS = (Product.TMNSR, Product.TMOR)
MW_STEP = Decimal("0.001")
MOST_MW = 100_000
MOST_BLOCKS = 100


@dataclass(frozen=True, slots=True)
class Block:
    """Up to `mw` of a product at `price` $/MW-month. With no zone it is in the rest of the system."""

    zone: int | None
    product: Product
    mw: Decimal
    price: Decimal


@dataclass(frozen=True, slots=True)
class Requirement:
    """MW of this product or a better one. With no zone it is the whole system's, which every zone helps.

    So a TMOR requirement is the whole thirty-minute need, and includes the ten-minute one.
    """

    zone: int | None
    product: Product
    mw: Decimal

    def is_met_by(self, zone: int | None, product: Product) -> bool:
        return self.zone in (None, zone) and product.minutes <= self.product.minutes


def block_problems(blocks: Sequence[Block], cap: Decimal) -> Iterator[Problem]:
    """What is wrong with a portfolio offer. Rows count from 1."""
    if len(blocks) > MOST_BLOCKS:
        yield Problem("too_large", f"An offer has at most {MOST_BLOCKS} blocks.", "blocks")
        return
    for row, block in enumerate(blocks, 1):
        yield from (problem.at_row(row) for problem in quantity_problems(block.product, block.mw))
        if block.price > cap:
            message = f"{dollars(block.price)} is above the cap of {dollars(cap)}/MW-month."
            yield Problem("above_cap", message, "price", row)
        elif block.price < 0 or block.price % CENT:
            yield Problem("invalid_price", "The price must be $0 or more, in whole cents.", "price", row)


def quantity_problems(product: Product, mw: Decimal) -> Iterator[Problem]:
    """For anything that is offered, required, traded or assigned."""
    if product not in FORWARD_PRODUCTS:
        yield Problem("not_forward", "The forward market has only TMNSR and TMOR.", "product")
    if not 0 < mw <= MOST_MW or mw % MW_STEP:
        yield Problem("invalid_mw", f"Give from {MW_STEP} to {MOST_MW:,} MW, in steps of {MW_STEP}.", "mw")


def share_mw(mw: Decimal, weights: Mapping[Key, Decimal]) -> dict[Key, Decimal]:
    """Share MW in proportion, in whole steps that add up. Equal remainders favour the earlier key.

    >>> share_mw(Decimal(10), {"a": Decimal(20), "b": Decimal(10)})
    {'a': Decimal('6.667'), 'b': Decimal('3.333')}
    """
    if not mw:
        return dict.fromkeys(weights, ZERO)
    return {key: cents * (MW_STEP / CENT) for key, cents in split(mw * CENT / MW_STEP, weights).items()}
