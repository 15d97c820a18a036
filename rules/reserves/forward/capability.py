"""How much forward reserve one resource can give, and at what offer price (Market Rule 1 §III.9.6)."""

from dataclasses import dataclass
from decimal import Decimal

from rules.energy_curve import EnergyCurve
from rules.money import ZERO, rounded, to_cents
from rules.reserves.dispatch.ramping import reach_mw
from rules.reserves.dispatch.resources import ResponseRate
from rules.reserves.forward.offers import FORWARD_PRODUCTS
from rules.reserves.products import Product

_KWH_PER_MWH, _BTU_PER_MMBTU = 1000, 1_000_000


@dataclass(frozen=True, slots=True)
class Ratings:
    """The 30-minute claim includes the 10-minute one."""

    claimed_10_mw: Decimal
    claimed_30_mw: Decimal
    response_rates: tuple[ResponseRate, ...]


def threshold_price(heat_rate_btu_per_kwh: Decimal | int, fuel_price_per_mmbtu: Decimal) -> Decimal:
    """In $/MWh.

    >>> threshold_price(15_000, Decimal("4.25"))
    Decimal('63.75')
    """
    return to_cents(heat_rate_btu_per_kwh * fuel_price_per_mmbtu * _KWH_PER_MWH / _BTU_PER_MMBTU)


def qualifying_range(curve: EnergyCurve, threshold: Decimal, *, is_on_line: bool) -> tuple[Decimal, Decimal]:
    """The outputs between which energy is offered at or above the threshold price.

    A resource that is on line already produces its EcoMin, so that part is not reserve at any price.
    """
    lowest_mw = curve.eco_min_mw if is_on_line else min(curve.eco_min_mw, ZERO)
    if curve.steps[-1].price < threshold:
        return curve.eco_max_mw, curve.eco_max_mw
    cheap_to_mw = max([lowest_mw, *(step.up_to_mw for step in curve.steps if step.price < threshold)])
    return min(cheap_to_mw, curve.eco_max_mw), curve.eco_max_mw


def capability_mw(ratings: Ratings, from_mw: Decimal | None) -> dict[Product, Decimal]:
    """What it claims if it is off line, which None stands for. On line, how far it ramps up from an output.

    That output is where its qualifying range begins: it sits there while prices are below the threshold.
    """
    if from_mw is None:
        return {Product.TMNSR: ratings.claimed_10_mw, Product.TMOR: ratings.claimed_30_mw}
    return {
        product: rounded(reach_mw(ratings.response_rates, float(from_mw), product.minutes), 3) - from_mw
        for product in FORWARD_PRODUCTS
    }
