"""The part of real-time reserve's cost that the owners of the two largest contingencies pay (ours).

It is the share of the thirty-minute requirement that would vanish if each were only as large as the third.
Every dispatch has its own three largest, so MW are added up over the hour's dispatches.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from rules.money import ZERO, dollars, plain, rounded, to_cents
from rules.pools import total_of_kind
from rules.reserves.dispatch.case import Requirements
from rules.reserves.dispatch.parameters import DispatchParameters
from rules.reserves.settlement.line_kinds import CONTINGENCY_CHARGE, REAL_TIME_CREDIT
from rules.settlement import Calculation, Working

_SUMMED = "each added up over the hour's dispatches"


@dataclass(frozen=True, slots=True)
class Contingency:
    """One of a dispatch's largest. An external transaction is no resource, and has one owner."""

    mw: Decimal
    resource_id: int | None
    owners: Mapping[int, Decimal]

    @property
    def subject(self) -> str:
        return "contingency" if self.resource_id else f"contingency:{min(self.owners)}"


@dataclass(frozen=True, slots=True)
class Sizing:
    """One dispatch's requirement: `fixed_mw`, and these `shares` of the two largest, which come first."""

    largest: Sequence[Contingency]
    shares: tuple[Decimal, Decimal]
    fixed_mw: Decimal = ZERO

    @classmethod
    def of(cls, largest: Sequence[Contingency], fixed: Requirements, sizes: DispatchParameters) -> "Sizing":
        """No contingency causes a requirement that staff fixed."""
        if fixed.thirty_minute_mw is not None:
            return cls(largest, (ZERO, ZERO), rounded(fixed.thirty_minute_mw, 3))
        if fixed.ten_minute_mw is not None:
            return cls(largest, (ZERO, sizes.second_contingency_share), rounded(fixed.ten_minute_mw, 3))
        return cls(largest, (sizes.first_contingency_share, sizes.second_contingency_share))

    @property
    def covered(self) -> list[tuple[Contingency, Decimal]]:
        return [(each, share) for each, share in zip(self.largest, self.shares, strict=False) if share]

    @property
    def third_mw(self) -> Decimal:
        return self.largest[2].mw if self.largest[2:] else ZERO


def charge_owners(credits: Sequence[Calculation], dispatches: Sequence[Sizing]) -> list[Calculation]:
    """One calculation for each contingency that caused part of the requirement."""
    if not (cost := total_of_kind(credits, REAL_TIME_CREDIT)):
        return []
    requirement, caused = _requirement(dispatches), _caused(dispatches)
    charges, left = [], cost
    for contingency, own in caused:
        amount = to_cents(cost * own.amount / requirement.amount)
        values = f"{dollars(cost)} × {plain(own.amount)} MW ÷ {plain(requirement.amount)} MW"
        # With no third contingency the owners pay it all, and each may have been rounded up.
        if amount > left:
            amount, values = left, f"min({values}, {dollars(left)})"
        left -= amount
        formula = "−all real-time credits × the requirement that it causes ÷ the requirement"
        steps = [requirement, own, CONTINGENCY_CHARGE.step(formula, f"−{values}", to_cents(-amount))]
        amounts, subject = {CONTINGENCY_CHARGE.code: steps[-1].amount}, contingency.subject
        charges.append(
            Calculation(contingency.resource_id, amounts, contingency.owners, steps, subject=subject)
        )
    return charges


def _requirement(dispatches: Sequence[Sizing]) -> Working:
    sizes_mw: dict[Decimal, Decimal] = defaultdict(Decimal)
    for each, share in (pair for sizing in dispatches for pair in sizing.covered):
        sizes_mw[share] += each.mw
    terms = [f"{plain(share)} × {plain(mw)} MW" for share, mw in sizes_mw.items()]
    if fixed_mw := sum((each.fixed_mw for each in dispatches), ZERO):
        terms.append(f"{plain(fixed_mw)} MW")
    formula = f"the covered parts of the two largest contingencies + any MW that staff fixed, {_SUMMED}"
    total_mw = sum((share * mw for share, mw in sizes_mw.items()), fixed_mw)
    return Working("Requirement", formula, " + ".join(terms), total_mw, "MW")


def _caused(dispatches: Sequence[Sizing]) -> list[tuple[Contingency, Working]]:
    found: dict[object, tuple[Contingency, list[tuple[Decimal, Decimal, Decimal]]]] = {}
    for sizing in dispatches:
        for each, share in sizing.covered:
            if each.mw > sizing.third_mw:
                _, parts = found.setdefault((each.resource_id, each.subject), (each, []))
                parts.append((share, each.mw, sizing.third_mw))
    return [(each, _vanishing(parts)) for each, parts in found.values()]


def _vanishing(parts: Sequence[tuple[Decimal, Decimal, Decimal]]) -> Working:
    """Each part is one dispatch's covered share, the contingency's size, and that of the third largest."""
    sums_mw: dict[Decimal, tuple[Decimal, Decimal]] = defaultdict(lambda: (ZERO, ZERO))
    for share, own_mw, third_mw in parts:
        sums_mw[share] = sums_mw[share][0] + own_mw, sums_mw[share][1] + third_mw
    return Working(
        "Requirement that it causes",
        f"the part of it that is covered × (its size − that of the third largest), {_SUMMED}",
        " + ".join(
            f"{plain(share)} × ({plain(own)} MW − {plain(third)} MW)"
            for share, (own, third) in sums_mw.items()
        ),
        sum((share * (own_mw - third_mw) for share, own_mw, third_mw in parts), ZERO),
        "MW",
    )
