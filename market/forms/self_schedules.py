from typing import Any

from django import forms

from core.web.forms import NumberField
from market.models.self_schedules import ASKS
from market.queries.self_schedules import Unit
from rules.money import plain
from rules.self_scheduling import Ask


class RequestForm(forms.Form):
    ask = forms.ChoiceField(label="Request", choices=ASKS)
    low_limit_mw = NumberField(label="Low limit (MW)", max_digits=7, decimal_places=1, required=False)
    high_limit_mw = NumberField(label="High limit (MW)", max_digits=7, decimal_places=1, required=False)
    arr_mw_per_min = NumberField(
        label="Response rate (MW/min)", max_digits=7, decimal_places=1, required=False
    )
    limitation = forms.CharField(
        label="Physical limitation",
        max_length=300,
        required=False,
        help_text="Only if one calls for this request. It lifts the wait before a change or a stop.",
    )

    def __init__(self, data: Any, unit: Unit) -> None:
        """A page that has gone stale may send any request, so that the rules can say what is wrong."""
        super().__init__(data)
        is_on, kept = unit.approved_limits is not None, unit.approved_limits or unit.offered_limits
        self.fields["ask"].widget.choices = [each for each in ASKS.items() if (each[0] != Ask.START) == is_on]
        if not is_on:
            del self.fields["limitation"]
        for name in ("low_limit_mw", "high_limit_mw", "arr_mw_per_min"):
            if unit.resource.is_limited_energy and not is_on and name.endswith("limit_mw"):
                self.fields[name].help_text = "A limited-energy generator must redeclare it."
            elif kept:
                self.fields[name].widget.attrs["placeholder"] = plain(getattr(kept, name))


class DecisionForm(forms.Form):
    """The button that is pressed gives `approve`."""

    approve = forms.BooleanField(required=False, widget=forms.HiddenInput)
    answer = forms.CharField(
        max_length=300, required=False, help_text="A refusal needs one. The participant sees it."
    )


class DirectionForm(forms.Form):
    hours = forms.IntegerField(initial=1, help_text="Counted from the start of this hour.")
    note = forms.CharField(max_length=300, required=False, help_text="Participants do not see this.")
