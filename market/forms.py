from datetime import date, datetime
from typing import Any

from django import forms

from core import formats
from core.models import Market
from market.services.requirements import LARGEST_MW, Need
from rules.operating_day import hours_of


class HoursForm(forms.Form):
    """A run of hours within one operating day."""

    first = forms.TypedChoiceField(label="From", coerce=datetime.fromisoformat)
    last = forms.TypedChoiceField(label="To", coerce=datetime.fromisoformat)

    def __init__(self, data: Any, market: Market, day: date) -> None:
        self.day_hours = hours_of(day, market.zone)
        super().__init__(data, initial={"last": self.day_hours[-1].isoformat()})
        for name in ("first", "last"):
            field: Any = self.fields[name]
            field.choices = [(start.isoformat(), formats.hour_ending(start)) for start in self.day_hours]

    def clean(self) -> None:
        if not self.errors.keys() & {"first", "last"} and not self.starts:
            self.add_error("last", "The last hour cannot come before the first.")

    @property
    def starts(self) -> list[datetime]:
        return [
            start
            for start in self.day_hours
            if self.cleaned_data["first"] <= start <= self.cleaned_data["last"]
        ]


class OverrideForm(HoursForm):
    capacity_mw = forms.IntegerField(label="Capacity (MW)", min_value=0, max_value=LARGEST_MW)
    service_mw = forms.IntegerField(label="Service (MW)", min_value=0, max_value=LARGEST_MW)
    reason = forms.CharField(max_length=300, help_text="The public sees this.")

    @property
    def needs(self) -> dict[datetime, Need]:
        return dict.fromkeys(
            self.starts, Need(self.cleaned_data["capacity_mw"], self.cleaned_data["service_mw"])
        )
