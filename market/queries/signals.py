"""How far a market's signals moved in each hour, in MW for each MW assigned."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from core.models import Market
from market.models import SignalMileage
from market.queries.series import current
from rules.resources import Signal


@dataclass(frozen=True)
class Mileages:
    market: Market
    imported: dict[tuple[datetime, Signal], Decimal]

    def at(self, start: datetime, signal: Signal) -> Decimal:
        """The imported mileage or, for an hour with none, the usual one that the parameters give."""
        return self.imported.get((start, signal), self.market.rules_at(start).usual_mileages[signal])

    def is_imported(self, start: datetime, signal: Signal) -> bool:
        return (start, signal) in self.imported


def signal_mileages(market: Market, start: datetime, end: datetime) -> Mileages:
    rows = current(SignalMileage, market, start, end)
    return Mileages(market, {(row.start, Signal(row.signal)): row.mileage for row in rows})
