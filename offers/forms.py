import re
from base64 import urlsafe_b64decode
from collections.abc import Sequence
from datetime import date
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from core.models import Market, Resource
from core.web.forms import DayField, NumberField
from offers.changes import DailyAction, DayChange
from offers.day_terms import Row
from offers.differences import DAILY
from offers.models import ItoQuery
from offers.services.importing import MAX_DESK_FILE_BYTES
from rules.energy_curve import EnergyCurve, Step
from rules.offer_layout import STATUS, OfferField
from rules.operating_day import hours_by_label


def term_field(field: OfferField) -> forms.Field:
    """One value of an offer, which is None if it is left empty."""
    if not field.choices:
        note = "" if field.is_hourly else "For the daily offer only."
        return NumberField(label=field.heading, required=False, help_text=note)
    values = {choice.word: choice.value for choice in field.choices}
    choices = [("", "Unchanged"), *((word, word) for word in values)]
    return forms.TypedChoiceField(
        label=field.heading, choices=choices, coerce=values.get, empty_value=None, required=False
    )


def _resources_field(resources: Sequence[Resource], **options: Any) -> forms.Field:
    by_id = {str(resource.pk): resource for resource in resources}
    choices = [(pk, resource.name) for pk, resource in by_id.items()]
    widget = forms.CheckboxSelectMultiple({"class": "choices"})
    return forms.TypedMultipleChoiceField(choices=choices, coerce=by_id.get, widget=widget, **options)


def _textarea(rows: int) -> forms.Textarea:
    return forms.Textarea({"rows": rows})


class GridForm(forms.Form):
    """What goes with the cells of the day grid."""

    etag = forms.CharField(widget=forms.HiddenInput)
    daily = forms.TypedChoiceField(
        choices=[(action.value, action.name) for action in DailyAction],
        coerce=DailyAction,
        empty_value=DailyAction.KEEP,  # type: ignore[arg-type]
        required=False,
    )

    def __init__(
        self, data: Any, market: Market, others: Sequence[Resource], *, is_redeclaration: bool, **options: Any
    ) -> None:
        super().__init__(data, **options)
        if is_redeclaration:
            self.fields["reason"] = forms.CharField(
                label=market.offer_layout.words.redeclaration_reason,
                max_length=300,
                help_text="The participant is told.",
            )
        elif others:
            self.fields["also"] = _resources_field(others, label="Make the same edits for", required=False)


class HoursForm(forms.Form):
    """Picks the daily offer, one hour or a run of hours."""

    first = forms.ChoiceField(
        label="Hour", error_messages={"required": "Choose an hour, or the daily offer."}
    )
    last = forms.ChoiceField(label="Through", required=False)

    def __init__(self, data: Any, market: Market, day: date, **options: Any) -> None:
        super().__init__(data, **options)
        self.day, self.hours = day, hours_by_label(day, market.zone)
        hours = [(label, f"HE{label}") for label in self.hours]
        self.fields["first"].choices = [("", "Choose"), ("daily", DAILY), *hours]  # type: ignore[attr-defined]
        self.fields["last"].choices = [("", "That alone"), *hours]  # type: ignore[attr-defined]

    def clean_last(self) -> str:
        first, last = self.cleaned_data.get("first", ""), self.cleaned_data["last"]
        if last and first == "daily":
            raise ValidationError(
                "The daily offer covers the whole day. Choose a first hour, or no last one."
            )
        if last and first and self.hours[last] < self.hours[first]:
            raise ValidationError(f"Choose HE{first} or a later hour.")
        return last or first

    @property
    def rows(self) -> list[Row]:
        first, last = self.cleaned_data["first"], self.cleaned_data["last"]
        if first == "daily":
            return [None]
        return [start for start in self.hours.values() if self.hours[first] <= start <= self.hours[last]]


class SeveralOffersForm(HoursForm):
    """The same new values for several resources and hours."""

    def __init__(self, data: Any, market: Market, day: date, resources: Sequence[Resource]) -> None:
        super().__init__(data, market, day)
        messages = {"required": "Tick at least one resource."}
        self.fields["resources"] = _resources_field(resources, label="Resources", error_messages=messages)
        self.layout = market.offer_layout
        self.fields |= {field.name: term_field(field) for field in self.layout.fields}

    def field_rows(self) -> list[list[forms.BoundField]]:
        """The hours and status, then the prices, then the rest."""
        rows = [[self["first"], self["last"]], [], []]
        for field in self.layout.fields:
            rows[0 if field is STATUS else 1 if field.is_price else 2].append(self[field.name])
        return rows

    def clean(self) -> None:
        if not self.errors and not self._values:
            raise ValidationError("Give at least one new value.")

    @property
    def changes(self) -> list[DayChange]:
        edits = dict.fromkeys(self.rows, self._values)
        return [DayChange(resource, self.day, edits=edits) for resource in self.cleaned_data["resources"]]

    @property
    def _values(self) -> dict[str, Any]:
        given = self.cleaned_data
        return {name: given[name] for name in self.layout.by_name if given[name] is not None}


class EnergyOfferForm(HoursForm):
    eco_min_mw = NumberField(label="EcoMin (MW)")
    eco_max_mw = NumberField(label="EcoMax (MW)")
    steps = forms.CharField(
        widget=_textarea(6),
        max_length=2000,
        help_text="One step on each line: the MW at which it ends, a space or tab, and its price in $/MWh.",
    )

    def clean_steps(self) -> tuple[Step, ...]:
        steps = []
        for number, line in enumerate(filter(str.strip, self.cleaned_data["steps"].splitlines()), 1):
            try:
                up_to_mw, price = map(
                    NumberField().clean, re.split(r"[,;]?\s+|;", line.replace("$", "").strip())
                )
            except (ValidationError, ValueError):
                raise ValidationError(f"Step {number} needs two numbers, like 150 30.50.") from None
            steps.append(Step(up_to_mw, price))
        return tuple(steps)

    @property
    def curve(self) -> EnergyCurve:
        return EnergyCurve(*(self.cleaned_data[name] for name in ("eco_min_mw", "eco_max_mw", "steps")))


class OfferFileForm(forms.Form):
    """A new file or, once it has been reviewed, its content as the review page sends it back."""

    file = forms.FileField(
        label="Offers or energy offers", required=False, help_text="CSV or xlsx, up to 1 MB."
    )

    def clean_file(self) -> bytes:
        if file := self.cleaned_data["file"]:
            return file.read(MAX_DESK_FILE_BYTES + 1)
        try:
            return urlsafe_b64decode(self.data["content"])
        except (KeyError, ValueError):
            raise ValidationError("Choose a file.") from None


class PeriodForm(forms.Form):
    first_date = DayField(label="First day")
    last_date = DayField(label="Last day")


class QuestionForm(forms.Form):
    question = forms.CharField(widget=_textarea(4))


class JustificationForm(forms.Form):
    justification = forms.CharField(widget=_textarea(8), help_text="It cannot be edited once it is sent.")


class OutcomeForm(forms.Form):
    outcome = forms.ChoiceField(
        choices=ItoQuery.Outcome.choices, widget=forms.RadioSelect({"class": "choices"})
    )
    finding = forms.CharField(widget=_textarea(4), help_text="The participant can read this.")
