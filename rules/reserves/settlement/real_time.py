"""An hour of real-time reserve: what designated MW earn, and who pays (Market Rule 1 §III.10)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from rules.money import ZERO, dollars, plain, rounded, to_cents
from rules.pools import shared_among, total_of_kind
from rules.reserves.products import Product
from rules.reserves.settlement.line_kinds import (
    ADDER_CHARGE,
    ADDER_REFUND,
    CONTINGENCY_CHARGE,
    REAL_TIME_CHARGE,
    REAL_TIME_CREDIT,
)
from rules.settlement import Calculation, Reserve, Working

# Forward MW are matched with their own product first, and then with the nearest.
_MATCHED_WITH = {
    Product.TMNSR: (Product.TMNSR, Product.TMSR, Product.TMOR),
    Product.TMOR: (Product.TMOR, Product.TMNSR, Product.TMSR),
}


@dataclass(frozen=True, slots=True)
class UnitHour:
    """One resource's means over the hour. `prices` are its zone's, in $/MWh, and `owners` is percent by id.

    `forward_mw` is what it was paid for as forward reserve. `produced_mw` is its output from the range that
    those MW lie in: the one offered at or above the threshold price.
    """

    resource_id: int
    owners: Mapping[int, Decimal]
    designated_mw: Mapping[Product, Decimal]
    prices: Mapping[Product, Decimal]
    forward_mw: Mapping[Product, Decimal] = field(default_factory=dict)
    produced_mw: Decimal = ZERO
    shortage_adder: Decimal = ZERO

    @property
    def paid_mw(self) -> dict[Product, Decimal]:
        """The designated MW that are not forward reserve.

        >>> designated = {Product.TMSR: Decimal(30), Product.TMOR: Decimal(20)}
        >>> UnitHour(1, {}, designated, {}, {Product.TMOR: Decimal(25)}).paid_mw[Product.TMSR]
        Decimal('25')
        """
        left_mw = {product: self.designated_mw.get(product, ZERO) for product in Product}
        for forward, products in _MATCHED_WITH.items():
            unmatched_mw = self.forward_mw.get(forward, ZERO)
            for product in products:
                matched_mw = min(unmatched_mw, left_mw[product])
                left_mw[product] -= matched_mw
                unmatched_mw -= matched_mw
        return left_mw

    @property
    def paid_as_reserve(self) -> Reserve | None:
        """All its paid MW at their mean price, for a regulation rulebook that charges for the overlap."""
        paid = {product: mw for product, mw in self.paid_mw.items() if mw and self.prices[product]}
        if not paid:
            return None
        total_mw = sum(paid.values(), ZERO)
        value = sum((mw * self.prices[product] for product, mw in paid.items()), ZERO)
        return Reserve(rounded(total_mw, 3), rounded(value / total_mw, 6))


def credit_unit(unit: UnitHour) -> Calculation | None:
    """Its credit, and any shortage adder that it gives back. None if no price bears on it."""
    steps = [*_credit(unit), *_adder(unit)]
    amounts = {step.kind: step.amount for step in steps if step.kind}
    return Calculation(unit.resource_id, amounts, unit.owners, steps, subject="real_time") if steps else None


def charge_load(calculations: Sequence[Calculation], loads: Mapping[int, Decimal]) -> Calculation | None:
    """What the contingencies' owners leave of the credits, and the refund of any shortage adder."""
    cost, of_owners, adders = (
        total_of_kind(calculations, kind) for kind in (REAL_TIME_CREDIT, CONTINGENCY_CHARGE, ADDER_CHARGE)
    )
    steps = []
    if cost:
        formula = "−(all real-time credits − what the owners of the two largest contingencies pay)"
        values = f"−({dollars(cost)} − {dollars(-of_owners)})"
        steps.append(REAL_TIME_CHARGE.step(formula, values, to_cents(-cost - of_owners)))
    if adders:
        formula = "all the shortage adder that forward reserve gave back"
        steps.append(ADDER_REFUND.step(formula, dollars(-adders), -adders))
    return shared_among(loads, steps, "real_time") if steps else None


def _credit(unit: UnitHour) -> list[Working]:
    paid_mw = unit.paid_mw
    steps = [
        Working(
            product,
            "(mean designated MW − those that are forward reserve) × the hour's mean price",
            f"({plain(mw)} MW − {plain(mw - paid_mw[product])} MW) × {dollars(unit.prices[product])}",
            to_cents(paid_mw[product] * unit.prices[product]),
        )
        for product in Product
        if (mw := unit.designated_mw.get(product)) and unit.prices[product]
    ]
    if not steps:
        return []
    values = " + ".join(dollars(step.amount) for step in steps)
    total = sum((step.amount for step in steps), ZERO)
    return [*steps, REAL_TIME_CREDIT.step("the sum of the products", values, total)]


def _adder(unit: UnitHour) -> list[Working]:
    """Energy is settled elsewhere, at an LMP that holds the adder. So forward MW give it back here."""
    forward_mw = sum(unit.forward_mw.values(), ZERO)
    designated_mw = sum(unit.designated_mw.values(), ZERO)
    energy_mw = min(unit.produced_mw, max(ZERO, forward_mw - designated_mw))
    if not (amount := to_cents(-energy_mw * unit.shortage_adder)):
        return []
    return [
        ADDER_CHARGE.step(
            "−(output that was offered at or above the threshold price, up to the forward MW that were not "
            "held as reserve) × the shortage adder in its LMP",
            f"−min({plain(unit.produced_mw)} MW, {plain(forward_mw)} MW − {plain(designated_mw)} MW) × "
            f"{dollars(unit.shortage_adder)}",
            amount,
        )
    ]
