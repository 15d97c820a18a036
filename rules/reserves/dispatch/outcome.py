"""What a dispatch decides, and why. Prices are in $/MWh, to the cent, and MW are rounded to 0.001."""

from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from rules.reserves.dispatch.resources import NO_ZONE
from rules.reserves.products import Product


class Requirement(StrEnum):
    SPINNING = "spinning"
    TEN_MINUTE = "ten_minute"
    THIRTY_MINUTE = "thirty_minute"
    ZONAL = "zonal"

    @property
    def products(self) -> tuple[Product, ...]:
        """Those that meet it, best first."""
        return _MET_BY[self]


_MET_BY = {
    Requirement.SPINNING: (Product.TMSR,),
    Requirement.TEN_MINUTE: (Product.TMSR, Product.TMNSR),
    Requirement.THIRTY_MINUTE: tuple(Product),
    Requirement.ZONAL: tuple(Product),
}


class Reason(StrEnum):
    MARGINAL_OFFER = "marginal_offer"
    OFFER_AND_RESERVE = "offer_and_reserve"
    UNSERVED_LOAD = "unserved_load"
    OVER_GENERATION = "over_generation"
    NOTHING_CAN_MOVE = "nothing_can_move"
    LINE_AT_LIMIT = "line_at_limit"
    LINE_OVERLOADED = "line_overloaded"
    NOT_REQUIRED = "not_required"
    ENOUGH_RESERVE = "enough_reserve"
    HELD_BACK = "held_back"
    RESERVE_SHORTAGE = "reserve_shortage"
    OUT_OF_RANGE = "out_of_range"


@dataclass(frozen=True, slots=True)
class Cause:
    """Why a price is what it is. `reason` and `words` are public.

    `resources` and `staff_words` name resources and quote their offers, so no participant may see them.
    """

    reason: Reason
    words: str
    resources: tuple[str, ...] = ()
    staff_words: str = ""


@dataclass(frozen=True, slots=True)
class Island:
    """Buses that lines join. `energy_price` is the energy part of their LMPs: the mean, weighted by load."""

    buses: tuple[str, ...]
    energy_price: Decimal
    load_mw: float
    unserved_mw: float
    surplus_mw: float
    cause: Cause


@dataclass(frozen=True, slots=True)
class BindingLine:
    """A line at its limit or over it. `shadow_price` is what one more MW of limit would save."""

    name: str
    limit_mw: float
    overload_mw: float
    shadow_price: Decimal
    island: int
    """Its place in `Outcome.islands`."""
    cause: Cause


@dataclass(frozen=True, slots=True)
class Cover:
    """How a requirement was met. `available_mw` counts spare reserve too. Only a zonal one has a zone."""

    requirement: Requirement
    zone: str
    required_mw: float
    available_mw: float
    short_mw: float
    shadow_price: Decimal
    cause: Cause

    def is_met_by(self, product: Product, zone: str) -> bool:
        return product in self.requirement.products and self.zone in (NO_ZONE, zone)


@dataclass(frozen=True, slots=True)
class Contingency:
    resource: str
    mw: float


@dataclass(frozen=True, slots=True)
class Outcome:
    """Whatever is keyed by a resource, or names one, is confidential. The rest is public."""

    output_mw: dict[str, float]
    """Every resource. One that is off line has 0."""
    off_line: tuple[str, ...]
    designated_mw: dict[Product, dict[str, float]]
    """By product, then resource. A resource with none is left out."""
    lmps: dict[str, Decimal]
    """Every bus."""
    shortage_adders: dict[str, Decimal]
    """The part of a bus's LMP that a shortage of reserve or energy put there. A bus with none is left out."""
    reserve_prices: dict[str, dict[Product, Decimal]]
    """By zone, `NO_ZONE` included, then product."""
    flows_mw: dict[str, float]
    islands: tuple[Island, ...]
    """The one with most buses is first."""
    binding_lines: tuple[BindingLine, ...]
    covers: tuple[Cover, ...]
    """Spinning, ten-minute and thirty-minute, then the zones by name."""
    contingencies: tuple[Contingency, ...]
    """The three largest, largest first."""
    warnings: tuple[Cause, ...]
    """Resources that could not be kept in their ranges."""
    cost_per_hour: Decimal
    """The objective: output at its offers, counted from 0 MW, and every penalty."""

    @property
    def energy_price(self) -> Decimal:
        """That of the main island."""
        return self.islands[0].energy_price

    @property
    def is_short(self) -> bool:
        """Of energy or of any reserve."""
        return any(island.unserved_mw for island in self.islands) or any(c.short_mw for c in self.covers)

    @property
    def causes(self) -> list[Cause]:
        """Of energy prices, lines and requirements, and then the warnings."""
        return [
            *(island.cause for island in self.islands),
            *(line.cause for line in self.binding_lines),
            *(cover.cause for cover in self.covers),
            *self.warnings,
        ]

    def island_of(self, bus: str) -> Island:
        return next(island for island in self.islands if bus in island.buses)

    def congestion_at(self, bus: str) -> Decimal:
        return self.lmps[bus] - self.island_of(bus).energy_price

    def causes_of_lmp(self, bus: str) -> list[Cause]:
        """What set the island's energy price, then the lines that bind in it."""
        island = self.island_of(bus)
        lines = (line for line in self.binding_lines if self.islands[line.island] is island)
        return [island.cause, *(line.cause for line in lines)]

    def causes_of_reserve_price(self, product: Product, zone: str = NO_ZONE) -> list[Cause]:
        """Those of the requirements that add to the price or, if it is zero, of all that it meets."""
        met = [cover for cover in self.covers if cover.is_met_by(product, zone)]
        return [cover.cause for cover in [cover for cover in met if cover.shadow_price] or met]
