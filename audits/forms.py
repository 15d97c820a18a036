from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.http import QueryDict

from audits import study
from audits.queries.advice import MOST_DAYS, values_to_try
from core.models import Market, Resource
from core.web.forms import DayField, NumberField
from rules.operating_day import hours_by_label
from rules.resources import DispatchMethod
from rules.rulebook import Rulebook

TENTH = Decimal("0.1")


class ReviewForm(forms.Form):
    reason = forms.CharField(label="Reason to exclude", max_length=300, required=False)


class QueueForm(forms.Form):
    """The ticked boxes of the review queue."""

    tests = forms.Field(required=False, widget=forms.MultipleHiddenInput)

    def clean_tests(self) -> list[int]:
        number = forms.IntegerField(min_value=1, max_value=2**62)
        return [number.clean(value) for value in self.cleaned_data["tests"] or []]


class InstructForm(forms.Form):
    day = DayField()
    hour_ending = forms.CharField(max_length=5, help_text="From 01 to 24, or 02X.")
    note = forms.CharField(max_length=300, required=False, help_text="The participant will see it.")

    def __init__(self, market: Market, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.market = market

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        if not self.errors:
            label = values["hour_ending"].upper().removeprefix("HE")
            starts = hours_by_label(values["day"], self.market.zone)
            values["start"] = starts.get(label) or starts.get(f"0{label}")
            if values["start"] is None:
                self.add_error("hour_ending", f"This day has no hour ending {label}.")
        return values


class RescoreForm(forms.Form):
    first_date = DayField(label="First day")
    last_date = DayField(label="Last day")


def _megawatts(label: str, least: Decimal | int = -study.LARGEST_MW) -> NumberField:
    return NumberField(
        label=label, required=False, decimal_places=1, min_value=least, max_value=study.LARGEST_MW
    )


class AdviceForm(forms.Form):
    last_date = DayField(label="Last day to replay", required=False)
    days = forms.IntegerField(min_value=1, max_value=MOST_DAYS, required=False)
    arr_mw_per_min = _megawatts("ARR to try (MW/min)", TENTH)
    low_limit_mw = _megawatts("Low limit to try (MW)")
    high_limit_mw = _megawatts("High limit to try (MW)")
    capacity_mw = _megawatts("MW to try", TENTH)

    def __init__(self, data: QueryDict, rules: Rulebook) -> None:
        super().__init__(data)
        for name in ("arr_mw_per_min", "low_limit_mw", "high_limit_mw", "capacity_mw"):
            if name not in values_to_try(rules):
                del self.fields[name]

    def clean_days(self) -> int:
        return self.cleaned_data["days"] or MOST_DAYS


class StoreForm(forms.Form):
    energy_mwh = NumberField(
        label="Usable energy, if it is a store (MWh)",
        required=False,
        min_value=0,
        decimal_places=3,
        help_text="A store is judged from half full, at its full capacity.",
    )


class FactorsForm(forms.Form):
    """Each factor is a checkbox whose value is the proposal that was shown."""

    derate_factor = NumberField(required=False)
    service_factor = NumberField(required=False)
    comment = forms.CharField(
        label="Comment on the factors", max_length=300, help_text="The participant will see it."
    )


class DecisionForm(forms.Form):
    comment = forms.CharField(
        label="Reason for the decision", max_length=300, help_text="The participant will see it."
    )


class RequalifyForm(forms.Form):
    reason = forms.CharField(
        max_length=300, help_text="Such as a repair and a new test. The participant will see it."
    )


class StudyForm(forms.Form):
    source = forms.ChoiceField(
        label="Area control error (ACE)", choices={"simulated": "Simulated", "file": "From a file"}
    )
    file = forms.FileField(required=False, help_text="With the columns time and ace_mw. It is not kept.")
    hours = forms.IntegerField(
        min_value=1, max_value=study.MOST_HOURS, initial=2, help_text="A file is cut to this."
    )
    ace_percent = forms.FloatField(
        label="Share of the ACE (%)",
        min_value=0,
        max_value=1000,
        initial=100,
        help_text="The part that these resources answer.",
    )
    seed = forms.IntegerField(
        min_value=0, max_value=2**32, initial=1, help_text="The same seed repeats a study."
    )

    def clean_file(self) -> UploadedFile | None:
        file = self.cleaned_data["file"]
        if self.cleaned_data.get("source") == "file" and not file:
            raise forms.ValidationError("Choose the file. It is needed again for each run.")
        if file and file.size > study.LARGEST_FILE_BYTES:
            raise forms.ValidationError(
                f"The file is over {study.LARGEST_FILE_BYTES // 10**6} MB. Cut it to one day."
            )
        return file


class StudyUnitForm(forms.Form):
    """One row of the study's fleet. A row that is not ticked is neither checked nor used."""

    is_in = forms.BooleanField(label="In the study", required=False)
    method = forms.ChoiceField(choices=[(method.value, method.value) for method in DispatchMethod])

    def __init__(self, resource: Resource, data: Any, initial: dict[str, Any]) -> None:
        super().__init__(data, prefix=f"unit{resource.pk}", initial=initial, use_required_attribute=False)
        self.resource = resource
        for name, (label, least, most) in study.UNIT_NUMBERS.items():
            self.fields[name] = forms.FloatField(
                label=label,
                min_value=least,
                max_value=most,
                required=name != "energy_mwh",
                widget=forms.TextInput({"class": "number", "size": 3}),
            )
        for name, field in self.fields.items():
            field.widget.attrs["aria-label"] = f"{resource}: {self[name].label}"

    def full_clean(self) -> None:
        self.empty_permitted = not self["is_in"].data
        super().full_clean()

    def has_changed(self) -> bool:
        return bool(self["is_in"].data)


def month_from(text: str) -> date:
    """The first day of a month that is written like 2026-05."""
    return DayField(input_formats=["%Y-%m"], error_messages={"invalid": "Write a month like 2026-05."}).clean(
        text
    )
