from datetime import date, datetime
from functools import cached_property
from zoneinfo import ZoneInfo

import msgspec
from django.db import models
from django.urls import reverse

from core.audience import OPERATOR_ONLY, PUBLIC
from rules.offer_layout import OfferLayout
from rules.operating_day import day_of
from rules.rulebook import Parameters, Rulebook
from rules.rulebook.base import RESERVE_GROUPS
from rules.rulebooks import DEFAULT_RULEBOOK, RULEBOOKS, get_rulebook


def rulebook_choices() -> dict[str, str]:
    return {name: rulebook.title for name, rulebook in RULEBOOKS.items()}


class Market(models.Model):
    audience = PUBLIC

    slug = models.SlugField(unique=True)
    name = models.CharField(max_length=120)
    rulebook = models.CharField(max_length=40, choices=rulebook_choices, default=DEFAULT_RULEBOOK)
    time_zone = models.CharField(max_length=60, default="America/New_York")
    is_simulated = models.BooleanField(default=False)
    is_shadow = models.BooleanField(
        default=False,
        help_text="It mirrors a real market for one participant, and selects and charges nobody.",
    )
    selects_hourly = models.BooleanField(default=True, help_text="Run selection before every hour.")
    has_reserves = models.BooleanField(
        default=False, help_text="It also runs the forward and real-time reserve markets."
    )

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("edit-market", args=[self.pk])

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def offer_layout(self) -> OfferLayout:
        """How offers are typed and shown here, which no parameter changes."""
        return get_rulebook(self.rulebook).offer_layout

    def day_of(self, instant: datetime) -> date:
        return day_of(instant, self.zone)

    def rules_on(self, day: date) -> Rulebook:
        """The rulebook, with the parameters in force on an operating day."""
        return next((rules for since, rules in self._editions if since <= day), get_rulebook(self.rulebook))

    def rules_at(self, instant: datetime) -> Rulebook:
        return self.rules_on(self.day_of(instant))

    def uses_parameter(self, path: str) -> bool:
        is_of_reserves = self.has_reserves and path.partition(".")[0] in RESERVE_GROUPS
        return is_of_reserves or get_rulebook(self.rulebook).uses_parameter(path)

    def forget_parameters(self) -> None:
        """Read the parameter sets again when next asked, because one has been published."""
        self.__dict__.pop("_editions", None)

    @cached_property
    def _editions(self) -> list[tuple[date, Rulebook]]:
        rulebook = get_rulebook(self.rulebook)
        newest_first = self.parameter_sets.order_by("-effective_date", "-id")
        return [(each.effective_date, rulebook.with_parameters(each.parameters)) for each in newest_first]


class ParameterSet(models.Model):
    """A market's parameters from a day on. A later set for the same day replaces an earlier one.

    Not every value is public, so pages and the API read these through `core.editions`.
    """

    audience = OPERATOR_ONLY

    market = models.ForeignKey(Market, models.PROTECT, related_name="parameter_sets")
    effective_date = models.DateField()
    values = models.JSONField()
    reason = models.CharField(max_length=300)
    published_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Parameters from {self.effective_date}"

    @property
    def parameters(self) -> Parameters:
        return msgspec.convert(self.values, Parameters)
