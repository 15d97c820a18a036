"""The checks on a single number of an offer, which the rulebooks share."""

from collections.abc import Iterator
from decimal import Decimal

from rules.errors import Problem
from rules.money import plain
from rules.offer_layout import OfferField
from rules.offers import Financial

MW_STEP = Decimal("0.1")
_LARGEST_MW = Decimal(99_999)


def size_problems(label: str, value: Decimal, term: str) -> Iterator[Problem]:
    """Whether MW or MW/min can be kept exactly."""
    if abs(value) > _LARGEST_MW:
        yield Problem("too_large", f"{label} must be within ±{_LARGEST_MW:,}.", term)
    elif value % MW_STEP:
        yield Problem("too_precise", f"{label} {plain(value)} must be in steps of {MW_STEP}.", term)


def price_problems(offer: Financial, field: OfferField, cap: Decimal) -> Iterator[Problem]:
    """Whether a price lies from $0 to its cap."""
    [term] = field.terms
    if (price := getattr(offer, term)) < 0:
        yield Problem("negative_price", f"{field.label} cannot be negative. The lowest offer is $0.", term)
    elif price > cap:
        per = field.unit.removeprefix("$")
        message = f"{field.label} ${plain(price)} is above the cap of ${plain(cap)}{per}."
        yield Problem("above_price_cap", message, term)
