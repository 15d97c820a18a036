"""What came of a fleet's day under one rulebook. All of it can be stored as JSON."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from rules.money import ZERO, to_cents
from rules.offers import OfferTerms


@dataclass(frozen=True, slots=True)
class ResourceHour:
    """A resource with an `obstacle` could not take part. `revenue` includes `make_whole`."""

    start: datetime
    offer: OfferTerms
    obstacle: str = ""
    assigned_mw: Decimal = ZERO
    score: Decimal | None = None
    revenue: Decimal = ZERO
    make_whole: Decimal = ZERO


@dataclass(frozen=True, slots=True)
class ResourceDay:
    rulebook: str
    hours: list[ResourceHour]

    @property
    def revenue(self) -> Decimal:
        return total_of(self.hours, "revenue")

    @property
    def hours_selected(self) -> int:
        return sum(hour.assigned_mw > 0 for hour in self.hours)

    @property
    def took_part(self) -> bool:
        return not all(hour.obstacle for hour in self.hours)

    @property
    def obstacles(self) -> list[tuple[str, int]]:
        """Each kind as it first arose, and for how many hours. Numbers alone make no new kind."""
        kinds: dict[str, list[str]] = {}
        for hour in self.hours:
            if hour.obstacle:
                kinds.setdefault(re.sub(r"[-−\d.,]", "", hour.obstacle), []).append(hour.obstacle)
        return [(found[0], len(found)) for found in kinds.values()]


@dataclass(frozen=True, slots=True)
class MarketHourResult:
    """`assigned_mw` is real MW. The requirement and the shortfall are in MW as the rulebook counts them."""

    start: datetime
    required_mw: Decimal
    assigned_mw: Decimal
    short_mw: Decimal
    selected: int
    capacity_price: Decimal
    service_price: Decimal
    cost: Decimal
    make_whole: Decimal


@dataclass(frozen=True, slots=True)
class RulebookDay:
    """The whole market's figures, which name no resource. The notes say how offers were translated."""

    rulebook: str
    hours: list[MarketHourResult]
    notes: list[str]
    dispatch_note: str

    @property
    def cost(self) -> Decimal:
        return self.total("cost")

    def total(self, figure: str) -> Decimal:
        return total_of(self.hours, figure)

    def mean(self, figure: str) -> Decimal:
        return self.total(figure) / len(self.hours)

    @property
    def cost_per_required_mw(self) -> Decimal | None:
        """The one price that means the same under every rulebook, in $ for a MW for an hour."""
        required_mw = self.total("required_mw")
        return to_cents(self.cost / required_mw) if required_mw else None

    @property
    def hours_short(self) -> int:
        return sum(hour.short_mw > 0 for hour in self.hours)


@dataclass(frozen=True, slots=True)
class Outcome:
    market: RulebookDay
    resources: Mapping[int, ResourceDay]


def total_of(hours: Iterable[ResourceHour | MarketHourResult], figure: str) -> Decimal:
    return sum((getattr(hour, figure) for hour in hours), ZERO)
