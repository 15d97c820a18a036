from dataclasses import dataclass
from datetime import date, time
from decimal import Decimal
from itertools import groupby
from typing import Any

from django import forms

from core.models.fields import to_json
from core.models.markets import rulebook_choices
from core.services.markets import FIXED_BY_USE, time_zones
from core.web.forms import DayField, NumberField
from rules.parameter_notes import note_on, title_of
from rules.parameters import flatten
from rules.rulebook import Parameters


class MarketForm(forms.Form):
    name = forms.CharField(max_length=120)
    slug = forms.SlugField(
        label="Short name", max_length=50, help_text="Names the market in links and the API."
    )
    rulebook = forms.ChoiceField(choices=rulebook_choices)
    time_zone = forms.ChoiceField(help_text="Operating days run from midnight to midnight here.")
    selects_hourly = forms.BooleanField(
        label="Run selection before every hour",
        required=False,
        help_text="Leave it off where prices are imported from a real market.",
    )
    has_reserves = forms.BooleanField(
        label="Run the reserve markets",
        required=False,
        help_text="The forward auction, and a dispatch of energy and reserves every five minutes.",
    )

    def __init__(self, data: Any, today: date, *, is_in_use: bool = False, **options: Any) -> None:
        super().__init__(data, **options)
        zone_field: Any = self.fields["time_zone"]
        zone_field.choices = [(name, name) for name in time_zones(today.year)]
        for name in FIXED_BY_USE:
            self.fields[name].disabled = is_in_use


@dataclass(frozen=True)
class Section:
    title: str
    fields: list[forms.BoundField]


class ParametersForm(forms.Form):
    """One field for each value in the dataclasses, named by its path."""

    effective_date = DayField(help_text="Tomorrow or later.")
    reason = forms.CharField(max_length=300, help_text="It is shown with the change, to the public too.")

    def __init__(self, data: Any, parameters: Parameters, effective_date: date) -> None:
        super().__init__(data, initial={"effective_date": effective_date})
        values = flatten(parameters)
        self.paths = list(values)
        self.fields.update({path: _field_for(path, value) for path, value in values.items()})

    @property
    def edited_values(self) -> dict[str, Any]:
        """Only what was edited, so that an old page cannot undo a change that it never showed."""
        return {path: self.cleaned_data[path] for path in self.paths if path in self.changed_data}

    def sections(self) -> list[Section]:
        return [
            Section(title_of(group), [self[path] for path in paths])
            for group, paths in groupby(self.paths, _section_of)
        ]


def _section_of(path: str) -> str:
    return ".".join(path.split(".")[:-1][:2])


def _field_for(path: str, value: Any) -> forms.Field:
    note = note_on(path)
    options: dict[str, Any] = {
        "label": title_of(path.removeprefix(_section_of(path))),
        "help_text": note.help_text,
        "initial": value,
        "show_hidden_initial": True,
    }
    match value:
        case bool():
            return forms.BooleanField(required=False, **options)
        case int():
            return forms.IntegerField(widget=NumberField().widget, **options)
        case float():
            return forms.FloatField(widget=NumberField().widget, **options)
        case Decimal():
            return NumberField(**options)
        case str():
            return forms.CharField(max_length=500, required=False, **options)
        case time():
            return forms.TimeField(widget=forms.TimeInput({"type": "time"}), **options)
    return forms.JSONField(widget=forms.TextInput, required=False, **options | {"initial": to_json(value)})
