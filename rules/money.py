"""Rounding and splitting money so that no cent is made or lost."""

from collections.abc import Hashable, Mapping
from decimal import ROUND_HALF_UP, Decimal
from math import lcm
from typing import TypeVar

Key = TypeVar("Key", bound=Hashable)

ZERO = Decimal(0)
CENT = Decimal("0.01")


def rounded(value: Decimal | float, places: int) -> Decimal:
    """Round half up, and never to a negative zero. A float is read as its shortest decimal form."""
    return Decimal(str(value)).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP) + 0


def to_cents(amount: Decimal) -> Decimal:
    """Round half up to cents.

    >>> to_cents(Decimal("2.665"))
    Decimal('2.67')
    """
    return rounded(amount, 2)


def plain(value: Decimal) -> str:
    """A number for a sentence, without trailing zeros or an exponent.

    >>> plain(Decimal("410.0")), plain(Decimal("0.250"))
    ('410', '0.25')
    """
    return f"{value.normalize() + 0:f}"


def split(amount: Decimal, weights: Mapping[Key, Decimal]) -> dict[Key, Decimal]:
    """Share out whole cents by largest remainder. Equal remainders favour the earlier key.

    >>> split(Decimal("100.00"), {"a": Decimal(1), "b": Decimal(1), "c": Decimal(1)})
    {'a': Decimal('33.34'), 'b': Decimal('33.33'), 'c': Decimal('33.33')}
    """
    ratios = {key: weight.as_integer_ratio() for key, weight in weights.items()}
    scale = lcm(*(denominator for _, denominator in ratios.values()))
    parts = {key: numerator * scale // denominator for key, (numerator, denominator) in ratios.items()}
    total = sum(parts.values())
    if total <= 0 or min(parts.values()) < 0:
        raise ValueError("Weights must not be negative, and must not all be zero.")
    cents = int(abs(to_cents(amount)) * 100)
    shares = {key: cents * part // total for key, part in parts.items()}
    by_remainder = sorted(parts, key=lambda key: -(cents * parts[key] % total))
    for key in by_remainder[: cents - sum(shares.values())]:
        shares[key] += 1
    sign = -1 if amount < 0 else 1
    return {key: sign * share * CENT for key, share in shares.items()}


def dollars(value: Decimal) -> str:
    """An amount or a price for a formula, with every digit that it has and at least the cents.

    >>> dollars(Decimal("20.000000")), dollars(Decimal("-1234.125"))
    ('$20.00', '−$1,234.125')
    """
    whole, _, fraction = f"{abs(value):,f}".partition(".")
    return f"{'−' if value < 0 else ''}${whole}.{fraction.rstrip('0'):0<2}"
