from decimal import Decimal
from typing import NamedTuple

from django.core.validators import MinValueValidator
from django.db import models

from core.audience import LEAD_PARTICIPANT
from core.models import Market, Resource
from core.models.fields import MegawattField
from reserves.models.network import Bus, Zone
from rules.reserves.dispatch.resources import ResponseRate


class Rate(NamedTuple):
    """How fast a unit moves above the range before, and up to `up_to_mw`. The last reaches up without end."""

    up_to_mw: Decimal
    mw_per_min: Decimal


class Unit(models.Model):
    """What the reserve markets need to know of a resource. Its limits and prices are in its energy offer."""

    audience = LEAD_PARTICIPANT

    resource = models.OneToOneField(Resource, models.PROTECT, related_name="reserve_unit")
    bus = models.ForeignKey(Bus, models.SET_NULL, null=True, blank=True, related_name="units")
    zone = models.ForeignKey(
        Zone,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="units",
        help_text="Always that of its bus, if it has one. None is the rest of the system.",
    )
    response_rates = models.JSONField(blank=True, help_text="[up to MW, MW/min] pairs, in rising order.")
    claimed_10_mw = MegawattField(
        "claimed 10-minute capability (MW)", default=Decimal(0), validators=[MinValueValidator(0)]
    )
    claimed_30_mw = MegawattField(
        "claimed 30-minute capability (MW)", default=Decimal(0), validators=[MinValueValidator(0)]
    )

    def __str__(self) -> str:
        return self.resource.name

    @property
    def market(self) -> Market:
        return self.resource.market

    @property
    def rates(self) -> list[Rate]:
        return [Rate(Decimal(up_to_mw), Decimal(mw_per_min)) for up_to_mw, mw_per_min in self.response_rates]

    @property
    def ramp(self) -> tuple[ResponseRate, ...]:
        """The rates as the rules take them."""
        return tuple(ResponseRate(*map(float, rate)) for rate in self.rates)
