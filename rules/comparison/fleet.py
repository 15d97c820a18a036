"""A fleet's day as its own market recorded it, and the common form that offers are translated through."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal

from rules.energy_curve import EnergyCurve
from rules.offers import OfferTerms
from rules.resources import DispatchMethod, ResourceFacts, Signal
from rules.selection import Candidate, Requirement
from rules.telemetry import Floats


@dataclass(frozen=True, slots=True)
class MemberHour:
    """`facts` are as registered. Only a market that keeps a historic score gives one."""

    terms: OfferTerms
    facts: ResourceFacts
    curve: EnergyCurve | None = None
    lmp: Decimal | None = None
    offered_at: datetime | None = None
    historic_score: Decimal | None = None


@dataclass(frozen=True, slots=True)
class Member:
    """A resource, with an entry for each hour. `unpriced` holds its name in a selection and its factors."""

    resource_id: int
    unpriced: Candidate
    hours: Sequence[MemberHour]
    method: DispatchMethod = DispatchMethod.CON
    registered_arr_mw_per_min: Decimal | None = None


@dataclass(frozen=True, slots=True)
class FleetHour:
    """`mileages` is what the market expected of each signal, if it has two."""

    start: datetime
    requirement: Requirement
    mileages: Mapping[Signal, Decimal] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class FleetDay:
    hours: Sequence[FleetHour]
    members: Sequence[Member]


@dataclass(frozen=True, slots=True)
class CommonOffer:
    """What a resource can do and what it asks, in no rulebook's form.

    In `terms` the rate is the one that it can really move at, the capacity price is for each MW held, and the
    service price is for each MW moved.
    """

    terms: OfferTerms
    is_fast: bool


@dataclass(frozen=True, slots=True)
class TranslationNotes:
    """How a rulebook's offers are read, how others' are put into its form, and how it is dispatched."""

    reading: Sequence[str]
    writing: Sequence[str]
    dispatch: str


@dataclass(frozen=True, slots=True, eq=False)
class Instructions:
    """A row of setpoints for each resource and, where there are two signals, each one's hourly mileage."""

    setpoints_mw: Sequence[Floats]
    mileages: Mapping[Signal, Decimal] = field(default_factory=dict)
