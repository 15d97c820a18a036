"""How load pays for an hour's regulation (Market Rule 1 §III.14, regulation charges)."""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal

from rules.isone.line_kinds import (
    CAPACITY_CREDIT,
    MAKE_WHOLE,
    REGULATION_CHARGE,
    RESERVE_CHARGE,
    RESERVE_REFUND,
    SERVICE_CREDIT,
)
from rules.money import ZERO, plain, rounded
from rules.operating_day import SECONDS_PER_HOUR
from rules.pools import no_load, total_of_kind
from rules.settlement import Calculation, LineKind, MarketHour


def charge_hour(
    hour: MarketHour,
    credits: Sequence[Calculation],
    kinds: Sequence[LineKind] = (CAPACITY_CREDIT, SERVICE_CREDIT, MAKE_WHOLE),
) -> list[Calculation]:
    """Charge the hour's credits of these kinds to load, and hand back any regulation-up reserve charges."""
    loads, notes = counted_loads(hour)
    amounts = {REGULATION_CHARGE.code: -total_of_kind(credits, *kinds)}
    if refund := -total_of_kind(credits, RESERVE_CHARGE):
        amounts[RESERVE_REFUND.code] = refund
    if any(loads.values()):
        return [Calculation(None, amounts, loads, notes=notes)]
    if any(amounts.values()):
        raise no_load()
    return []


def counted_loads(hour: MarketHour) -> tuple[dict[int, Decimal], dict[int, str]]:
    """MWh by participant, and the working of each that is not simply its load obligation.

    What a regulating demand consumed above its minimum is taken off its owners' obligations, by share.
    """
    loads = dict(hour.loads)
    deductions: dict[int, list[str]] = defaultdict(list)
    for demand in hour.assignments:
        if (minimum_mw := demand.minimum_consumption_mw) is None:
            continue
        consumed_mwh = -demand.net_energy_mwh
        excess_mw_s = consumed_mwh * SECONDS_PER_HOUR - minimum_mw * demand.seconds
        for owner, percent in demand.owners.items():
            if excess_mw_s > 0 and owner in loads:
                share_mwh = rounded(excess_mw_s * percent / (100 * SECONDS_PER_HOUR), 3)
                loads[owner] = max(ZERO, loads[owner] - share_mwh)
                deductions[owner].append(
                    f"({plain(consumed_mwh)} MWh − {plain(minimum_mw)} MW × {demand.seconds} s ÷ "
                    f"{SECONDS_PER_HOUR} s) × {plain(percent)}% = {plain(share_mwh)} MWh"
                )
    notes = {
        owner: f"The load obligation of {plain(hour.loads[owner])} MWh counts as {plain(loads[owner])} MWh. "
        f"What a regulating demand consumed above its minimum is left out: {'; '.join(parts)}."
        for owner, parts in deductions.items()
    }
    return loads, notes
