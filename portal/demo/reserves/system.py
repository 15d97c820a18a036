"""The made-up power system: three buses, of which Bayside is short of imports, and its units."""

from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from core.actor import COMMAND_LINE
from core.models import Market, Participant, Resource
from core.services import resources
from offers.services.energy import submit_energy_offer
from reserves.models import Rate, UnitStatus
from reserves.queries.network import BusDetails, LineDetails
from reserves.services.conditions import StatusChange, set_statuses
from reserves.services.network import set_network
from reserves.services.units import UnitDetails, save_unit
from reserves.services.zones import create_zone, set_zone_share
from rules.energy_curve import EnergyCurve, Step
from rules.operating_day import day_start
from rules.resources import ResourceType

ZONE_NAME = "Bayside"
_FIRST_ASSET_ID = 4001
_LOAD_IN_ZONE_PERCENT = {"HARBOR": 80, "SALTMARSH": 40}
_BUSES = [
    BusDetails("Upriver", load_weight=Decimal(1)),
    BusDetails("Midland", load_weight=Decimal(6)),
    BusDetails("Waterfront", ZONE_NAME, Decimal(3)),
]
_LINES = [
    LineDetails("River line", "Upriver", "Midland", Decimal("0.05"), Decimal(250)),
    LineDetails("Coast line", "Upriver", "Waterfront", Decimal("0.15"), Decimal(100)),
    LineDetails("Bay cable", "Midland", "Waterfront", Decimal("0.1"), Decimal(60)),
]


@dataclass(frozen=True)
class Station:
    """`steps` are (up to MW, $/MWh) and `rates` (up to MW, MW/min). One with claims waits off line."""

    name: str
    lead: str
    bus: str
    eco_min_mw: int
    steps: list[tuple[int, int]]
    rates: list[tuple[int, int]]
    claimed_mw: tuple[int, int] = (0, 0)

    @property
    def curve(self) -> EnergyCurve:
        steps = tuple(Step(Decimal(mw), Decimal(price)) for mw, price in self.steps)
        return EnergyCurve(Decimal(self.eco_min_mw), steps[-1].up_to_mw, steps)


TRIPPING = Station("Ash Swamp Steam", "LEDGE", "Midland", 40, [(100, 48), (160, 56)], [(160, 5)])
JET = Station("Wharf Road Jet", "HARBOR", "Waterfront", 25, [(65, 180)], [(65, 6)], (40, 65))
# Its first 10 MW are offered below the threshold price, and so cannot be forward reserve.
DIESEL = Station("Dock Lane Diesel", "HARBOR", "Waterfront", 0, [(10, 55), (30, 140)], [(30, 5)], (15, 30))
TURBINE = Station("Larch Quarry Turbine", "TAMARACK", "Midland", 0, [(110, 150)], [(110, 12)], (100, 110))
ENGINES = Station("Ferry Slip Engines", "TAMARACK", "Waterfront", 0, [(20, 220)], [(20, 10)], (20, 20))
PEAKER = Station("Sumac Ridge CT", "LEDGE", "Midland", 0, [(70, 120)], [(70, 8)], (20, 70))
_STATIONS = [
    Station("Moose River Hydro", "MILLRACE", "Upriver", 20, [(120, 14), (190, 26)], [(190, 10)]),
    Station("Granite Hill CC", "LEDGE", "Midland", 90, [(180, 33), (240, 41)], [(180, 7), (240, 4)]),
    Station("Pier Street Steam", "HARBOR", "Waterfront", 30, [(90, 59), (150, 72)], [(150, 4)]),
    *(TRIPPING, JET, DIESEL, TURBINE, ENGINES, PEAKER),
]


def lay_out(market: Market, since: date, now: datetime) -> None:
    participants = Participant.objects.in_bulk(field_name="code")
    zone = create_zone(COMMAND_LINE, market, name=ZONE_NAME, requirement_mw=Decimal(110), now=now)
    for code, percent in _LOAD_IN_ZONE_PERCENT.items():
        share = Decimal(percent)
        set_zone_share(
            COMMAND_LINE, zone, participants[code], effective_date=since, share_percent=share, now=now
        )
    set_network(COMMAND_LINE, market, _BUSES, _LINES, now=now)
    buses, statuses = {bus.name: bus for bus in market.buses.all()}, []
    for asset_id, station in enumerate(_STATIONS, _FIRST_ASSET_ID):
        resource = resources.add_resource(
            COMMAND_LINE,
            market=market,
            asset_id=asset_id,
            name=station.name,
            type=ResourceType.GENERATOR,
            status=Resource.Status.QUALIFIED,
            lead_participant=participants[station.lead],
            floor_mw=station.curve.eco_min_mw,
            ceiling_mw=station.curve.eco_max_mw,
            now=now,
        )
        rates = [Rate(*map(Decimal, rate)) for rate in station.rates]
        ten_mw, thirty_mw = map(Decimal, station.claimed_mw)
        details = UnitDetails(
            resource, rates, buses[station.bus], claimed_10_mw=ten_mw, claimed_30_mw=thirty_mw
        )
        save_unit(COMMAND_LINE, details, now=now)
        submit_energy_offer(COMMAND_LINE, resource, since, station.curve, now=now)
        status = UnitStatus.Status.OFF_LINE if thirty_mw else UnitStatus.Status.ON_LINE
        statuses.append(StatusChange(resource, day_start(since, market.zone), status))
    set_statuses(COMMAND_LINE, market, statuses, now=now)
