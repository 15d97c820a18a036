"""Every format that the reader knows. Adding a report that is a plain table takes only an entry here."""

from calendar import month_abbr, month_name
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import Any

from core.files.document import Kind
from core.files.spec import Cell, Column, Format, Timing, squeezed
from rules.money import ZERO
from rules.operating_day import DayType
from rules.resources import ResourceType

MAX_STEPS = 20

required = partial(Column, required=True)
# An hourly offer may leave out a whole group of these; the builder checks that.
offered = partial(Column, required=True, blank_allowed=True)


def _choices(spellings: dict[Any, str]) -> dict[str, Any]:
    """Map each spelling to its meaning. Messages suggest the first spelling of each."""
    return {squeezed(word): meaning for meaning, words in spellings.items() for word in words.split()}


YES_OR_NO = _choices({True: "yes y true t 1 on x", False: "no n false f 0 off"})
AVAILABILITY = YES_OR_NO | _choices(
    {True: "available avail economic must_run", False: "unavailable not_available unavail"}
)
ON_REGULATION = AVAILABILITY | _choices({True: "active enabled regulating", False: "inactive disabled"})
FINALITY = _choices({True: "final", False: "preliminary prelim forecast"}) | YES_OR_NO
RESOURCE_TYPES = _choices(
    {
        ResourceType.GENERATOR: "generator gen",
        ResourceType.ATRR: "atrr",
        ResourceType.DARD: "dard",
        ResourceType.DEMAND_RESPONSE: "demand_response dr drr",
    }
)
DAY_TYPES = _choices(
    {
        DayType.WEEKDAY: "weekday week weekdays",
        DayType.SATURDAY: "saturday sat",
        DayType.SUNDAY: "sunday sun sunday/holiday sun/hol",
    }
)
MONTHS = _choices({n: f"{n} {n:02} {month_abbr[n]} {month_name[n]}" for n in range(1, 13)}) | {"sept": 9}
SIGNALS = _choices({"A": "A RegA traditional", "D": "D RegD dynamic fast"})

DATE = Column(
    "date", Cell.DATE, "date, day, operating day, operating date, market day, market date, local date"
)
HOUR_ENDING = Column(
    "hour_ending", Cell.HOUR, "hour ending, hr end, he, hour end, hr ending, trading interval, hour, hr"
)
START = Column(
    "start",
    Cell.STAMP,
    "start time, interval start, interval beginning, begin date, hour start, "
    "timestamp, date time, local time, time",
)
WHEN = (
    DATE,
    HOUR_ENDING,
    Column("hour_beginning", Cell.HOUR, "hb, hour begin"),
    START,
    Column("end", Cell.STAMP, "end time, interval end, interval ending, period ending, time ending"),
)
TIME = (
    required("time", Cell.STAMP, "timestamp, date time, local time, start, ts, date"),
    Column("date", Cell.DATE, "day"),
)
TIME_COLUMNS = frozenset(column.name for column in WHEN + TIME)

RESOURCE = required("resource", Cell.TEXT, "resource name, resource id, asset, asset id, asset name, unit")
MINUTES = Column("minutes", Cell.CHOICE, "minutes, interval minutes", choices={"60": 60, "15": 15, "5": 5})
FINAL = Column(
    "final",
    Cell.CHOICE,
    "final, is final, price status, stage, status, preliminary or final",
    choices=FINALITY,
)
ECO_MIN = required("eco_min", Cell.POWER, "economic minimum, economic min")
ECO_MAX = required("eco_max", Cell.POWER, "economic maximum, economic max")
CAPACITY = required("capacity_mw", Cell.POWER, "capacity requirement, reg capacity", minimum=0)
SERVICE = Column("service_mw", Cell.POWER, "service requirement, reg service", minimum=0)
OPPORTUNITY_COST = Column("opportunity_cost", Cell.MONEY, "lost opportunity cost, loc", default=ZERO)
SYSTEM_VALUES = ("load_mwh", "lmp", "energy_component", "capacity_price", "service_price")
AMOUNTS = ("capacity_credit", "service_credit", "make_whole", "total")


def _offer_columns(**headings: str) -> tuple[Column, ...]:
    columns = (
        *WHEN,
        RESOURCE,
        Column("type", Cell.CHOICE, "resource type", choices=RESOURCE_TYPES),
        Column("available", Cell.CHOICE, "availability, regulation status, status", choices=AVAILABILITY),
        offered("arr", Cell.POWER, "automatic response rate, response rate"),
        offered("high_limit", Cell.POWER, "reg high limit, regulation high limit, reg high, high"),
        offered("low_limit", Cell.POWER, "reg low limit, regulation low limit, reg low, low"),
        offered("capacity_price", Cell.MONEY, "reg capacity price, capacity offer price, reg cap other"),
        Column("ito_price", Cell.MONEY, "ito, ito cost, reg ito cap, inter-temporal opportunity cost"),
        offered("service_price", Cell.MONEY, "reg service price, service offer price"),
        Column("service_factor", Cell.NUMBER, default=Decimal(10), minimum=0),
        Column("derate_factor", Cell.RATIO, "derate", default=Decimal(1), minimum=0),
        OPPORTUNITY_COST,
        Column("submitted_at", Cell.STAMP, "submitted"),
    )
    return tuple(replace(c, headings=headings.get(c.name, c.headings)) for c in columns)


def _step_columns(mw: str, price: str) -> list[Column]:
    return [
        Column(f"{name}_{n}", cell, heading.format(n), required=n == 1, blank_allowed=True)
        for n in range(1, MAX_STEPS + 1)
        for name, cell, heading in (("mw", Cell.POWER, mw), ("price", Cell.MONEY, price))
    ]


def _system_report(title: str, when: tuple[Column, ...], *others: Column, **details: Any) -> Format:
    """A published series. Keywords named as in `SYSTEM_VALUES` give that value's headings."""
    values = [
        Column(name, Cell.POWER if name == "load_mwh" else Cell.MONEY, details.pop(name))
        for name in SYSTEM_VALUES
        if name in details
    ]
    columns = (*when, *others, *values, FINAL)
    one_of = tuple(column.name for column in values)
    return Format(title, Kind.SYSTEM_DATA, Timing.INTERVALS, columns, one_of, published=True, **details)


OWN_FORMATS = (
    Format("Offers", Kind.OFFERS, Timing.DAYS_OR_HOURS, _offer_columns()),
    Format(
        "Offers for isone-legacy",
        Kind.LEGACY_OFFERS,
        Timing.DAYS_OR_HOURS,
        (
            *(column for column in _offer_columns() if not column.name.endswith("_price")),
            offered("price", Cell.MONEY, "offer price, regulation price"),
            Column("is_self_scheduled", Cell.CHOICE, "self scheduled, self schedule", choices=YES_OR_NO),
        ),
    ),
    Format(
        "Offers for pjm-2015",
        Kind.PJM_OFFERS,
        Timing.DAYS_OR_HOURS,
        (
            *WHEN,
            RESOURCE,
            required("signal", Cell.CHOICE, "signal type", choices=SIGNALS),
            required("mw", Cell.POWER, "offer mw, capability mw", minimum=0),
            Column("score", Cell.RATIO, "historic score, performance score", minimum=0, maximum=1),
            offered("capability_price", Cell.MONEY),
            Column("performance_price", Cell.MONEY, default=ZERO),
            Column("mileage", Cell.NUMBER, "expected mileage", minimum=0),
            OPPORTUNITY_COST,
            Column("self_scheduled", Cell.CHOICE, "self schedule", default=False, choices=YES_OR_NO),
            Column("available", Cell.CHOICE, "availability, status", default=True, choices=AVAILABILITY),
        ),
    ),
    Format(
        "Hourly requirements",
        Kind.REQUIREMENTS,
        Timing.HOURS,
        (*WHEN, CAPACITY, SERVICE, Column("energy_price", Cell.MONEY, "lmp")),
    ),
    Format(
        "Requirement schedule",
        Kind.REQUIREMENT_SCHEDULE,
        Timing.NONE,
        (
            required("month", Cell.CHOICE, choices=MONTHS),
            required("day_type", Cell.CHOICE, choices=DAY_TYPES),
            replace(HOUR_ENDING, required=True),
            CAPACITY,
            SERVICE,
        ),
    ),
    Format(
        "Prices and system load",
        Kind.SYSTEM_DATA,
        Timing.INTERVALS,
        (
            *WHEN,
            MINUTES,
            Column("location", Cell.TEXT, "location id, node, zone", default=""),
            Column("load_mwh", Cell.POWER, "system load", signed=True),
            Column("lmp", Cell.MONEY, "energy price"),
            Column("energy_component", Cell.MONEY),
            Column("capacity_price", Cell.MONEY, "capacity clearing price, reg capacity price"),
            Column("service_price", Cell.MONEY, "service clearing price, reg service price"),
            FINAL,
        ),
        SYSTEM_VALUES,
    ),
    Format(
        "Load obligations",
        Kind.LOAD_OBLIGATIONS,
        Timing.HOURS,
        (
            *WHEN,
            required("participant", Cell.TEXT, "participant name, participant id, customer"),
            required("load_mwh", Cell.POWER, "load obligation", signed=True),
        ),
    ),
    Format(
        "Energy offers",
        Kind.ENERGY_OFFERS,
        Timing.DAYS_OR_HOURS,
        (
            *WHEN,
            RESOURCE,
            ECO_MIN,
            ECO_MAX,
            *_step_columns("", ""),
            Column("available", Cell.CHOICE, default=True, choices=AVAILABILITY),
        ),
    ),
    Format(
        "Units",
        Kind.UNITS,
        Timing.NONE,
        (
            RESOURCE,
            ECO_MIN,
            ECO_MAX,
            required("price", Cell.MONEY, "energy price, offer price"),
            required("ramp_rate", Cell.POWER, "ramp", minimum=0),
        ),
    ),
    Format(
        "Payments",
        Kind.PAYMENTS,
        Timing.INTERVALS,
        (
            *WHEN,
            MINUTES,
            RESOURCE,
            Column(
                "capacity_credit",
                Cell.MONEY,
                "regulation capacity credit, capacity payment, capability credit, time on regulation credit",
            ),
            Column(
                "service_credit", Cell.MONEY, "regulation service credit, service payment, performance credit"
            ),
            Column("make_whole", Cell.MONEY, "make whole credit, make whole payment"),
            Column("total", Cell.MONEY, "total credit, total payment"),
        ),
        AMOUNTS,
    ),
    Format(
        "Telemetry",
        Kind.TELEMETRY,
        Timing.READINGS,
        (
            *TIME,
            required("setpoint_mw", Cell.POWER, "agc setpoint", signed=True),
            required("actual_mw", Cell.POWER, "actual output, output", signed=True),
            Column("on_regulation", Cell.CHOICE, "on reg, regulating, reg status", choices=ON_REGULATION),
            Column("resource", Cell.TEXT, "resource name, resource id, asset, asset id, asset name"),
            Column("quality", Cell.TEXT),
        ),
    ),
    Format(
        "Signal",
        Kind.SIGNAL,
        Timing.READINGS,
        (
            *TIME,
            Column("signal", Cell.NUMBER, "regulation signal, regd, rega", signed=True),
            Column("ace_mw", Cell.POWER, "area control error", signed=True),
        ),
        ("signal", "ace_mw"),
    ),
)

_HOURLY = (DATE, HOUR_ENDING)
_LOCAL_TIME = (DATE, Column("start", Cell.STAMP, "local time"))
_LOCATION_ID = Column("location", Cell.TEXT, "location id", default="")
_REGULATION_PRICES = {
    "capacity_price": "regulation capacity clearing price",
    "service_price": "regulation service clearing price",
}

SMD = _system_report(
    "ISO New England SMD hourly data",
    _HOURLY,
    load_mwh="rt demand, demand",
    lmp="rt lmp",
    energy_component="rt ec",
    capacity_price="reg capacity price",
    service_price="reg service price",
)
WEB_SERVICE = _system_report(
    "ISO New England web-service reply",
    (Column("start", Cell.STAMP, "begin date"),),
    MINUTES,
    Column("location", Cell.TEXT, "loc id", default=""),
    load_mwh="load",
    lmp="lmp total",
    energy_component="energy component",
    capacity_price="reg capacity clearing price",
    service_price="reg service clearing price",
)
DATA_MINER = _system_report(
    "PJM Data Miner regulation prices",
    (Column("start", Cell.STAMP, "datetime beginning utc"),),
    Column("location", Cell.TEXT, "locale", default=""),
    Column("product", Cell.TEXT, "service", default="REG"),
    capacity_price="reg ccp, rmccp",
    service_price="reg pcp, rmpcp",
)
RTLOAD = Format(
    "ISO New England load obligation report (SD_RTLOAD)",
    Kind.LOAD_OBLIGATIONS,
    Timing.HOURS,
    (
        *_HOURLY,
        required("resource", Cell.TEXT, "asset id"),
        required("load_mwh", Cell.POWER, "share of load reading"),
    ),
    published=True,
    dated_by_comment=True,
)
ENERGY_OFFER_REPORT = Format(
    "ISO New England energy offer report",
    Kind.ENERGY_OFFERS,
    Timing.HOURS,
    (
        *_HOURLY,
        required("resource", Cell.TEXT, "masked asset id"),
        ECO_MIN,
        ECO_MAX,
        *_step_columns("segment {} mw", "segment {} price"),
        Column("available", Cell.CHOICE, "unit status", default=True, choices=AVAILABILITY),
    ),
    published=True,
)

PUBLISHED_FORMATS = (
    SMD,
    WEB_SERVICE,
    DATA_MINER,
    RTLOAD,
    ENERGY_OFFER_REPORT,
    _system_report("ISO New England hourly system load", _HOURLY, load_mwh="total load"),
    _system_report(
        "ISO New England five-minute regulation prices",
        _LOCAL_TIME,
        minutes=5,
        dated_by_comment=True,
        **_REGULATION_PRICES,
    ),
    _system_report("ISO New England hourly regulation prices", _HOURLY, **_REGULATION_PRICES),
    _system_report(
        "ISO New England five-minute LMP",
        _LOCAL_TIME,
        _LOCATION_ID,
        minutes=5,
        dated_by_comment=True,
        lmp="lmp",
        energy_component="energy component",
    ),
    _system_report(
        "ISO New England hourly LMP",
        _HOURLY,
        _LOCATION_ID,
        lmp="locational marginal price",
        energy_component="energy component",
    ),
    Format(
        "ISO New England regulation offer report",
        Kind.OFFERS,
        Timing.HOURS,
        _offer_columns(
            resource="masked asset id",
            capacity_price="regulation capacity offer price",
            service_price="regulation service offer price",
            ito_price="regulation inter-temporal opportunity cost",
        ),
        published=True,
    ),
)

# Where two formats fit a header equally well, the earlier one is taken, unless the rows are tagged.
FORMATS = OWN_FORMATS + PUBLISHED_FORMATS
