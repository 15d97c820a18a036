"""Column types that several apps share, so that one quantity has one precision everywhere."""

from typing import Any

import msgspec
from django.db import models

from rules.resources import Signal


def to_json(value: object) -> Any:
    """The rules' dataclasses as a JSON column would give them back. `msgspec.convert` reverses it."""
    return msgspec.json.decode(msgspec.json.encode(value))


class FixedDecimalField(models.DecimalField):
    """A decimal column whose precision comes with its class."""

    digits: int
    places: int

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **{"max_digits": self.digits, "decimal_places": self.places, **options})

    def deconstruct(self) -> Any:
        # Migrations spell the precision out, so that changing it here is noticed as a schema change.
        name, _, args, options = super().deconstruct()
        return name, "django.db.models.DecimalField", args, options


class MegawattField(FixedDecimalField):
    """MW, MWh or MW/min, to a thousandth."""

    digits, places = 12, 3


class MoneyField(FixedDecimalField):
    """Dollars and cents."""

    digits, places = 15, 2


class RateField(FixedDecimalField):
    """A price, a factor or a product of one, to six places: an hourly price is a mean of twelve."""

    digits, places = 15, 6


class SignalField(models.CharField):
    """RegA or RegD, read back as a `Signal`."""

    def __init__(self, *args: Any, **options: Any) -> None:
        choices = [(each.value, each.value) for each in Signal]
        super().__init__(*args, **{"max_length": 4, "choices": choices, **options})

    def from_db_value(self, value: str | None, *_: Any) -> Signal | None:
        return Signal(value) if value else None
