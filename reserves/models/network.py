"""Where things are. Each dispatch keeps its own copy, so an edit here changes no past result."""

from decimal import Decimal

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from core.audience import OPERATOR_ONLY, PUBLIC
from core.models import Market
from core.models.fields import MegawattField, RateField
from rules.reserves.dispatch.resources import MOST_MW

SYSTEM = "System"
REST_OF_SYSTEM = "Rest of system"
LONGEST_NAME = 60


class Zone(models.Model):
    """An import-constrained reserve zone. Whatever is in no zone is in the rest of the system."""

    audience = PUBLIC

    market = models.ForeignKey(Market, models.PROTECT, related_name="reserve_zones")
    name = models.CharField(max_length=LONGEST_NAME)
    requirement_mw = MegawattField(
        "real-time requirement (MW)",
        default=Decimal(0),
        validators=[MinValueValidator(0), MaxValueValidator(MOST_MW)],
        help_text="Reserve of any product that every dispatch must hold inside the zone.",
    )

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["market", "name"], name="one_zone_of_a_name")]

    def __str__(self) -> str:
        return self.name


def zone_name(zone: Zone | str | None) -> str:
    """What people call a zone, or the lack of one."""
    return str(zone or REST_OF_SYSTEM)


class Bus(models.Model):
    """A node of the network. A market with no buses is dispatched as if it were one."""

    audience = PUBLIC

    market = models.ForeignKey(Market, models.PROTECT, related_name="buses")
    name = models.CharField(max_length=LONGEST_NAME)
    zone = models.ForeignKey(Zone, models.PROTECT, null=True, blank=True, related_name="buses")
    load_weight = MegawattField(
        default=Decimal(1),
        validators=[MinValueValidator(0)],
        help_text="Load given for a zone or the system is shared among its buses in proportion to this.",
    )

    class Meta:
        ordering = ["name"]
        verbose_name_plural = "buses"
        constraints = [models.UniqueConstraint(fields=["market", "name"], name="one_bus_of_a_name")]

    def __str__(self) -> str:
        return self.name


class Line(models.Model):
    audience = OPERATOR_ONLY

    market = models.ForeignKey(Market, models.PROTECT, related_name="network_lines")
    name = models.CharField(max_length=LONGEST_NAME)
    from_bus = models.ForeignKey(Bus, models.PROTECT, related_name="+")
    to_bus = models.ForeignKey(Bus, models.PROTECT, related_name="+")
    reactance_pu = RateField("reactance (per unit)")
    limit_mw = MegawattField("limit (MW)", help_text="In either direction.")

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["market", "name"], name="one_line_of_a_name")]

    def __str__(self) -> str:
        return self.name
