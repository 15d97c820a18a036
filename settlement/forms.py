from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django import forms
from django.db.models import QuerySet

from core import formats
from core.models import Resource
from core.web.forms import DayField, NumberField
from rules.operating_day import days_between
from rules.settlement import Measures
from settlement.models.disputes import LONGEST_TEXT
from settlement.periods import period_problem
from settlement.services.rulings import LONGEST_REASON


class SettleForm(forms.Form):
    operating_date = DayField(label="Operating day")
    last_date = DayField(label="Up to and including", required=False, help_text="Leave it empty for one day.")

    @property
    def days(self) -> list[date]:
        first = self.cleaned_data["operating_date"]
        return days_between(first, self.cleaned_data["last_date"] or first)


class PeriodForm(forms.Form):
    first_date = DayField(label="From")
    last_date = DayField(label="To")

    def clean(self) -> dict[str, Any]:
        first, last = self.cleaned_data.get("first_date"), self.cleaned_data.get("last_date")
        if first and last and (problem := period_problem(first, last)):
            self.add_error("last_date", problem)
        return self.cleaned_data


def _hours_field(starts: Sequence[datetime]) -> forms.Field:
    return forms.TypedMultipleChoiceField(
        label="Hours",
        choices=[(start.isoformat(), formats.hour_ending(start)) for start in starts],
        coerce=datetime.fromisoformat,
        widget=forms.CheckboxSelectMultiple({"class": "row"}),
    )


class RulingForm(forms.Form):
    score = NumberField(
        label="Score, from 0 to 1",
        initial=0,
        help_text="0 pays nothing. Any other applies to all assigned time.",
    )
    mileage_mw = NumberField(label="Mileage in each hour (MW)", initial=0)
    reason = forms.CharField(
        max_length=LONGEST_REASON, help_text="It goes in the change log, and the lead participant is told."
    )

    def __init__(self, starts: Sequence[datetime], paid_on: Measures, *args: Any) -> None:
        super().__init__(*args)
        self.fields = {"starts": _hours_field(starts), **self.fields}
        if not paid_on.mileage:
            del self.fields["mileage_mw"]
        if not paid_on.score:
            self.fields["score"] = forms.TypedChoiceField(
                label="Time on regulation",
                choices={"0": "None, so that it is paid nothing", "1": "All the time that it was assigned"},
                coerce=Decimal,
            )


class ReserveForm(forms.Form):
    reserve_mw = NumberField(label="Paid as reserve (MW)", help_text="The hour's mean. 0 clears the hour.")
    price = NumberField(label="Reserve price ($/MWh)")

    def __init__(self, resources: QuerySet[Resource], starts: Sequence[datetime], *args: Any) -> None:
        super().__init__(*args)
        self.fields = {
            "resource": forms.ModelChoiceField(resources),
            "starts": _hours_field(starts),
            **self.fields,
        }


class DisputeForm(forms.Form):
    reason = forms.CharField(
        label="What is wrong with this amount?", max_length=LONGEST_TEXT, widget=forms.Textarea({"rows": 3})
    )


class AnswerForm(forms.Form):
    outcome = forms.ChoiceField(choices={"": "Choose one", "upheld": "Uphold", "rejected": "Reject"})
    answer = forms.CharField(
        max_length=LONGEST_TEXT,
        widget=forms.Textarea({"rows": 4}),
        help_text="The participant reads this. Name no other participant's resource or offer.",
    )
