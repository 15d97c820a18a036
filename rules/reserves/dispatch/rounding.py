"""The solver's floats as the figures of an outcome: MW to 0.001 and prices to the cent, half up."""

from decimal import Decimal
from math import floor

import numpy as np

from rules.money import CENT
from rules.reserves.dispatch.grid import Floats

HALF_CENT = 0.005
HALF_KW = 0.0005
_HALF = 0.50001
"""The margin keeps an exact half from falling either way with the solver's last digit."""


def in_mw(value_mw: float) -> float:
    return floor(value_mw * 1000 + _HALF) / 1000


def in_cents(price: float) -> Decimal:
    return CENT * floor(price * 100 + _HALF)


def all_in_mw(values_mw: Floats) -> Floats:
    return np.floor(values_mw * 1000 + _HALF) / 1000


def all_in_cents(prices: Floats) -> list[Decimal]:
    """Many buses share a price, and a `Decimal` is slow to make, so each is made once."""
    cents = np.floor(prices * 100 + _HALF).tolist()
    return list(map({count: CENT * int(count) for count in set(cents)}.__getitem__, cents))
