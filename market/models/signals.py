from django.db import models

from core.models.fields import RateField
from market.models.series import HourlyFigure
from rules.resources import Signal


class SignalMileage(HourlyFigure):
    """How far one of a market's signals moved in an hour."""

    signal = models.CharField(max_length=4, choices=[(each.value, each.value) for each in Signal])
    mileage = RateField(help_text="MW of movement for each MW assigned.")

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["market", "start", "signal"],
                condition=models.Q(is_current=True),
                name="one_current_mileage",
            )
        ]
        indexes = [models.Index(fields=["start"])]
