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
from offers.differences import DAILY, LABELS
from offers.models import ItoQuery
from offers.services.importing import MAX_DESK_FILE_BYTES
from rules.energy_curve import EnergyCurve, Step
from rules.operating_day import hours_by_label

STATUSES = {"Available": True, "Unavailable": False}


def term_field(name: str) -> forms.Field:
    """One value of an offer, which is None if it is left empty."""
    if name != "available":
        return NumberField(label=LABELS[name], required=False)
    choices = [("", "Unchanged"), *((word, word) for word in STATUSES)]
    return forms.TypedChoiceField(
        label=LABELS[name], choices=choices, coerce=STATUSES.get, empty_value=None, required=False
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
        self, data: Any, others: Sequence[Resource], *, is_redeclaration: bool, **options: Any
    ) -> None:
        super().__init__(data, **options)
        if is_redeclaration:
            self.fields["reason"] = forms.CharField(
                label="Reason for the redeclaration", max_length=300, help_text="The participant is told."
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
        self.fields |= {name: term_field(name) for name in LABELS}

    def clean(self) -> None:
        if not self.errors and not self._values:
            raise ValidationError("Give at least one new value.")

    @property
    def changes(self) -> list[DayChange]:
        edits = dict.fromkeys(self.rows, self._values)
        return [DayChange(resource, self.day, edits=edits) for resource in self.cleaned_data["resources"]]

    @property
    def _values(self) -> dict[str, Any]:
        return {name: self.cleaned_data[name] for name in LABELS if self.cleaned_data[name] is not None}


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
