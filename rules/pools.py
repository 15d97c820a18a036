"""Adding up an hour's amounts, and passing them on to load."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from rules.errors import MissingData
from rules.money import ZERO, to_cents
from rules.settlement import Calculation, LineKind, Working


def total_of_kind(calculations: Sequence[Calculation], *kinds: LineKind) -> Decimal:
    return to_cents(sum((each.amounts.get(kind.code, ZERO) for each in calculations for kind in kinds), ZERO))


def shared_among(loads: Mapping[int, Decimal], steps: Sequence[Working], subject: str) -> Calculation:
    """What the steps lead to, shared by MWh of load."""
    if not any(loads.values()):
        raise no_load()
    amounts = {step.kind: step.amount for step in steps if step.kind}
    return Calculation(None, amounts, loads, steps, subject=subject)


def no_load() -> MissingData:
    return MissingData.because("missing_load", "any load to charge, as every obligation counts as 0")
