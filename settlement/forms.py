from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django import forms
from django.db.models import QuerySet

from core import formats
from core.models import Resource
from core.models.resources import DISPATCH_METHODS, RESOURCE_TYPES, STORAGE_KINDS
from core.web.converters import FIRST_DAY
from core.web.forms import DayField, NumberField
from rules.money import ZERO
from rules.offers import OFFER_FIELDS, OfferTerms
from rules.operating_day import days_between
from rules.resources import DispatchMethod, ResourceType
from rules.rulebooks import RULEBOOKS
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


class OwnTermsForm(forms.Form):
    """What a resource offered in the real market."""

    high_limit_mw = NumberField(label="High limit (MW)", decimal_places=1)
    low_limit_mw = NumberField(
        label="Low limit (MW)", decimal_places=1, help_text="Charging or consuming is negative."
    )
    arr_mw_per_min = NumberField(label="Automatic response rate (MW/min)")
    capacity_price = NumberField(
        label="Capacity offer ($/MW)",
        decimal_places=2,
        initial=0,
        help_text="Offer prices matter only for make-whole.",
    )
    service_price = NumberField(label="Service offer ($/MW)", decimal_places=2, initial=0)
    since = DayField(label="Offered from", initial=FIRST_DAY, help_text="It holds until a later offer.")

    @property
    def terms(self) -> OfferTerms:
        values = {"available": True, "ito_price": ZERO, **self.cleaned_data}
        return OfferTerms(**{name: values[name] for name in OFFER_FIELDS if name in values})


class OwnResourceForm(OwnTermsForm):
    company = forms.CharField(max_length=120, help_text="Whose name goes on the statements.")
    name = forms.CharField(label="Resource name", max_length=80, help_text="As your files spell it.")
    type = forms.ChoiceField(choices=RESOURCE_TYPES, initial=ResourceType.ATRR.value)
    first_dispatch_method = forms.ChoiceField(
        label="Dispatch method", choices=DISPATCH_METHODS, initial=DispatchMethod.CON.value
    )
    derate_factor = NumberField(initial=1, help_text="From 0 to 1, as the ISO has set it.")
    storage = forms.ChoiceField(choices=STORAGE_KINDS, help_text="It matters only from the 2019 design on.")
    rulebook = forms.ChoiceField(
        choices={name: name for name in RULEBOOKS}, help_text="The rules of the days to be checked."
    )

    field_order = ["company", "name", "type", "first_dispatch_method", "rulebook", "storage", "derate_factor"]
