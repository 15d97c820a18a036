"""The demo's made-up participants and resources: what each offers, and how it really behaves."""

from dataclasses import dataclass, field, replace
from decimal import Decimal

from rules.energy_curve import EnergyCurve, Step
from rules.offers import OfferTerms
from rules.resources import DispatchMethod, ResourceType, Signal
from rules.simulation import ResourceModel

# By code: the name, and the share of the system's load that it serves.
PARTICIPANTS = {
    "HARBOR": ("Harborlight Energy", Decimal("0.14")),
    "TAMARACK": ("Tamarack Storage", Decimal(0)),
    "MILLRACE": ("Millrace Hydro", Decimal("0.09")),
    "LEDGE": ("Gray Ledge Power", Decimal("0.31")),
    "SALTMARSH": ("Saltmarsh Retail", Decimal("0.46")),
}


@dataclass(frozen=True)
class Plant:
    """`speed` is its true ramp rate over the one that it offers. `energy_price` is its cheapest, in $/MWh."""

    name: str
    lead: str
    type: ResourceType
    limits_mw: tuple[float, float]
    arr_mw_per_min: float
    prices: tuple[float, float, float]
    method: DispatchMethod = DispatchMethod.CON
    energy_price: int | None = None
    lag_s: int = 12
    speed: float = 1.05
    energy_mwh: float | None = None
    derate_factor: str = "1"
    in_test_environment: bool = False
    owners: dict[str, int] = field(default_factory=dict)
    is_limited_energy: bool = False
    signal: Signal | None = None
    self_schedules: bool = False

    @property
    def offer(self) -> OfferTerms:
        low, high = self.limits_mw
        amounts = (Decimal(str(value)) for value in (self.arr_mw_per_min, high, low, *self.prices))
        terms = replace(OfferTerms(True, *amounts), signal=self.signal, self_scheduled=self.self_schedules)
        # An offer for a signal gives its MW, and no rate.
        return replace(terms, arr_mw_per_min=terms.capacity_mw) if self.signal else terms

    @property
    def bounds_mw(self) -> tuple[Decimal, Decimal]:
        """The floor and the ceiling. A generator keeps a little of its range out of regulation."""
        spare = 10 if self.type == ResourceType.GENERATOR else 0
        return self.offer.low_limit_mw - spare, self.offer.high_limit_mw + spare

    @property
    def service_factor(self) -> int:
        """Faster resources are moved more for each MW of capacity."""
        if self.method != DispatchMethod.CON:
            return 30
        return 9 if self.type == ResourceType.GENERATOR else 15

    @property
    def wander_mw(self) -> float:
        """How far its output drifts from where its controls put it. Inverters hold it best."""
        return float(self.offer.capacity_mw) * (0.02 if self.energy_mwh else 0.085)

    @property
    def energy_curve(self) -> EnergyCurve | None:
        if self.energy_price is None:
            return None
        floor, ceiling = self.bounds_mw
        price = Decimal(self.energy_price)
        steps = tuple(Step(floor + (ceiling - floor) * n / 4, price + 9 * (n - 1)) for n in range(1, 5))
        return EnergyCurve(floor, ceiling, steps)

    @property
    def model(self) -> ResourceModel:
        noise_mw = float(self.offer.capacity_mw) * (0.014 if self.type == ResourceType.GENERATOR else 0.004)
        return ResourceModel(
            self.lag_s, self.arr_mw_per_min * self.speed, noise_mw, self.energy_mwh, efficiency=0.92
        )


_GEN, _ATRR, _DARD, _DR = ResourceType
_ENC, _ENT = DispatchMethod.ENC, DispatchMethod.ENT

LATE_RESPONDER = Plant("Osprey Point Steam", "HARBOR", _GEN, (90, 130), 3, (2, 0, 0.05), lag_s=220)
SLOW_UNIT = Plant("Cobble Brook CT", "HARBOR", _GEN, (60, 110), 4, (3, 0, 0.1), speed=0.8)
SMALL_BATTERY = Plant(
    "Quarry Road Battery", "HARBOR", _ATRR, (-6, 6), 6, (0, 1.5, 0.02), lag_s=4, energy_mwh=14
)
TRIPPING_UNIT = Plant("Heron Falls Hydro", "HARBOR", _GEN, (20, 50), 8, (1, 2, 0.05), lag_s=16)

FLEET = [
    LATE_RESPONDER,
    SLOW_UNIT,
    SMALL_BATTERY,
    TRIPPING_UNIT,
    Plant(
        "Beacon Neck CC1",
        "HARBOR",
        _GEN,
        (230, 330),
        5,
        (7, 0, 0.15),
        energy_price=30,
        lag_s=28,
        owners={"HARBOR": 60, "LEDGE": 40},
    ),
    Plant(
        "Larch Hill Battery", "TAMARACK", _ATRR, (-12, 12), 120, (4, 3, 0.05), _ENC, lag_s=4, energy_mwh=24
    ),
    Plant(
        "Spindle Flywheel",
        "TAMARACK",
        _ATRR,
        (-4, 4),
        80,
        (0, 0, 0),
        _ENT,
        lag_s=0,
        energy_mwh=3,
        derate_factor="0.85",
    ),
    Plant("Bog Lane Battery", "TAMARACK", _ATRR, (-10, 10), 100, (12, 6, 0.1), _ENC, lag_s=4, energy_mwh=20),
    Plant(
        "Cedar Gap Battery",
        "TAMARACK",
        _ATRR,
        (-2, 2),
        20,
        (0, 0, 0),
        _ENC,
        lag_s=0,
        energy_mwh=4,
        in_test_environment=True,
    ),
    Plant("Upper Weir Hydro", "MILLRACE", _GEN, (15, 55), 10, (9, 8, 0.2), lag_s=20),
    Plant("Lower Weir Hydro", "MILLRACE", _GEN, (12, 40), 6, (14, 7, 0.25), lag_s=20),
    Plant("Kettle Pond Pumps", "MILLRACE", _DARD, (-70, -40), 6, (16, 0, 0.3), lag_s=24),
    Plant("Kettle Pond Hydro", "MILLRACE", _GEN, (40, 110), 15, (22, 10, 0.4), energy_price=55),
    Plant("Flint Ridge CC1", "LEDGE", _GEN, (200, 320), 6, (11, 0, 0.2), energy_price=34, lag_s=36),
    Plant("Flint Ridge CC2", "LEDGE", _GEN, (200, 320), 6, (12.5, 0, 0.2), energy_price=36, lag_s=36),
    Plant("Slate Harbor CT", "LEDGE", _GEN, (45, 85), 4, (28, 0, 0.6), energy_price=68),
    Plant("Iron Bend Steam", "LEDGE", _GEN, (150, 240), 2.5, (35, 0, 1.2), energy_price=48, lag_s=60),
    Plant("Coastal Water Heaters", "SALTMARSH", _DR, (0, 6), 1.5, (5, 0, 0.1), lag_s=16, speed=1.2),
    Plant("Cold Storage Group", "SALTMARSH", _DR, (0, 4), 1, (18, 0, 0.35), lag_s=20, speed=1.2),
    Plant("Tidewater Electrolyser", "SALTMARSH", _DARD, (-24, -8), 8, (10, 0, 0.15), lag_s=8, speed=1.2),
]

PONDAGE = Plant("Alder Pond Hydro", "HARBOR", _GEN, (10, 40), 6, (6, 0, 0), is_limited_energy=True)
STEAM_UNIT = Plant("Gull Rock Steam", "TAMARACK", _GEN, (100, 160), 3, (15, 0, 0), lag_s=40)

SINGLE_PRICE_FLEET = [
    Plant("Sable Point CC", "HARBOR", _GEN, (180, 260), 6, (9, 0, 0), energy_price=30, lag_s=28),
    PONDAGE,
    Plant("Birch Run Hydro", "TAMARACK", _GEN, (20, 70), 8, (7, 0, 0), lag_s=16),
    STEAM_UNIT,
    Plant("Granite Quay CC", "LEDGE", _GEN, (150, 230), 5, (13, 0, 0), energy_price=34, lag_s=36),
    Plant("Marsh End CT", "LEDGE", _GEN, (40, 90), 5, (24, 0, 0), energy_price=52),
]

_A, _D = Signal

TWO_SIGNAL_FLEET = [
    Plant(
        "Laurel Creek CC", "HARBOR", _GEN, (200, 280), 16, (9, 0, 0.3), energy_price=32, lag_s=28, signal=_A
    ),
    Plant("Sumac Battery", "HARBOR", _ATRR, (-8, 8), 80, (2, 0, 0.08), lag_s=4, energy_mwh=8, signal=_D),
    Plant(
        "Pin Oak Battery", "TAMARACK", _ATRR, (-10, 10), 100, (4, 0, 0.12), lag_s=4, energy_mwh=10, signal=_D
    ),
    Plant(
        "Whirl Flywheel",
        "TAMARACK",
        _ATRR,
        (-4, 4),
        80,
        (0, 0, 0),
        energy_mwh=2,
        signal=_D,
        self_schedules=True,
    ),
    Plant("Hemlock Hydro", "MILLRACE", _GEN, (30, 90), 20, (6, 0, 0.2), lag_s=16, signal=_A),
    Plant(
        "Coke Valley Steam", "LEDGE", _GEN, (150, 230), 8, (18, 0, 0.6), energy_price=40, lag_s=72, signal=_A
    ),
]

PLANTS = {plant.name: plant for plant in (*FLEET, *SINGLE_PRICE_FLEET, *TWO_SIGNAL_FLEET)}
