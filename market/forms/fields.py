"""Fields and base forms that several of the market's forms use."""

import re
from collections.abc import Mapping
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django import forms

from core import formats
from core.models import Market
from core.web.forms import NumberField
from market.needs import LARGEST_MW
from rules.operating_day import hours_of
from rules.selection_words import Term


class WholeMegawattField(forms.IntegerField):
    def __init__(self, **options: Any) -> None:
        widget = forms.TextInput(
            {"class": "number", "inputmode": "numeric", "autocomplete": "off", "size": 6}
        )
        super().__init__(min_value=0, max_value=LARGEST_MW, widget=widget, **options)


class NumbersField(forms.CharField):
    """One number, or a row or column of them pasted from a spreadsheet."""

    def __init__(self, places: int, **options: Any) -> None:
        self.number = NumberField(max_digits=7 + places, decimal_places=places)
        super().__init__(**{"max_length": 1000, "widget": forms.Textarea({"rows": 2}), **options})

    def clean(self, value: Any) -> list[Decimal]:
        numbers = []
        for word in super().clean(value).split():
            # A comma may only group thousands: "40,5" could be one number or two.
            digits = word.replace(",", "") if re.fullmatch(r"-?\d{1,3}(,\d{3})+(\.\d*)?", word) else word
            try:
                numbers.append(self.number.clean(digits))
            except forms.ValidationError as error:
                message = f"“{word[:20]}” cannot be used. {error.messages[0]} Put spaces between values."
                raise forms.ValidationError(message, "invalid") from error
        return numbers


def name_fields(form: forms.BaseForm, labels: Mapping[str, Term | None], pattern: str = "{}") -> None:
    """Label fields in the rulebook's words, and drop those for which it has none."""
    for name, term in labels.items():
        if term:
            form.fields[name].label = term.worded(pattern)
        else:
            del form.fields[name]


class HoursForm(forms.Form):
    """A run of hours within one operating day."""

    first = forms.TypedChoiceField(label="From", coerce=datetime.fromisoformat)
    last = forms.TypedChoiceField(label="To", coerce=datetime.fromisoformat)

    def __init__(self, data: Any, market: Market, day: date, *, until: datetime | None = None) -> None:
        """The run starts out as the whole day or, if the day has the hour `until`, as far as that."""
        self.day_hours = hours_of(day, market.zone)
        last = until if until and until in self.day_hours else self.day_hours[-1]
        super().__init__(data, initial={"last": last.isoformat()})
        for name in ("first", "last"):
            field: Any = self.fields[name]
            field.choices = [(start.isoformat(), formats.hour_ending(start)) for start in self.day_hours]

    def clean(self) -> None:
        if not self.errors.keys() & {"first", "last"} and not self.starts:
            self.add_error("last", "The last hour cannot come before the first.")

    @property
    def starts(self) -> list[datetime]:
        first, last = self.cleaned_data["first"], self.cleaned_data["last"]
        return [start for start in self.day_hours if first <= start <= last]
