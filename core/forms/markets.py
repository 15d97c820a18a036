from collections import defaultdict
from collections.abc import Iterable
from datetime import date, time
from decimal import Decimal
from typing import Any

from django import forms

from core.models import Market
from core.models.markets import rulebook_choices
from core.services.markets import FIXED_BY_USE, time_zones
from core.web.forms import DayField, NumberField
from rules.parameter_notes import NOTES, title_of
from rules.parameters import flatten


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


class ParametersForm(forms.Form):
    """One field for each parameter that the market uses, named by its path."""

    effective_date = DayField(help_text="Tomorrow or later.")
    reason = forms.CharField(max_length=300, help_text="It is shown with the change, to the public too.")

    def __init__(self, data: Any, market: Market, effective_date: date) -> None:
        super().__init__(data, initial={"effective_date": effective_date})
        values = flatten(market.rules_on(effective_date).parameters)
        self.paths = list(filter(market.uses_parameter, values))
        self.fields.update({path: _field_for(path, values[path]) for path in self.paths})

    @property
    def edited_values(self) -> dict[str, Any]:
        """Only what was edited, so that an old page cannot undo a change that it never showed."""
        return {path: self.cleaned_data[path] for path in self.paths if path in self.changed_data}

    def sections(self) -> Iterable[tuple[str, list[forms.BoundField]]]:
        by_title: dict[str, list[forms.BoundField]] = defaultdict(list)
        for path in self.paths:
            by_title[title_of(_section_of(path))].append(self[path])
        return by_title.items()


def _section_of(path: str) -> str:
    return ".".join(path.split(".")[:-1][:2])


def _field_for(path: str, value: Any) -> forms.Field:
    options: dict[str, Any] = {
        "label": title_of(path, below=_section_of(path).count(".") + 1),
        "help_text": NOTES[path].help_text,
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
        case time():
            return forms.TimeField(widget=forms.TimeInput({"type": "time"}), **options)
    return forms.CharField(max_length=500, required=False, **options)
