from datetime import UTC, date
from typing import Any

from django import forms

from core.models import Market, Resource
from core.web.forms import DayField, NumberField
from market.forms.fields import HoursForm, NumbersField
from market.models import Instruction, SelectionRun, SelectionSettings
from market.wording import reads
from rules.offer_layout import STATUS, OfferField, OfferLayout
from rules.operating_day import HOUR
from rules.rulebook.selection import Reading
from rules.selection import UnitState

_REASONS = {"": "", **dict(Instruction.Reason.choices)}


class RunForm(HoursForm):
    rerun = forms.BooleanField(label="Also rerun hours that have a run", required=False)


class InstructionForm(HoursForm):
    last_date = DayField(label="Last day", required=False, help_text="Leave it blank to end on this day.")
    kind = forms.ChoiceField(label="Instruction", choices=Instruction.Kind.choices)
    resource = forms.ModelChoiceField(
        Resource.objects.none(), required=False, empty_label="", help_text="Blank for a minimum ARR."
    )
    reason = forms.ChoiceField(choices=_REASONS, required=False, help_text="For forcing. The owner sees it.")
    amount = NumberField(
        decimal_places=2, required=False, help_text="$ an hour for an adder, or MW/min for a minimum."
    )
    note = forms.CharField(max_length=300, required=False, help_text="Participants do not see this.")

    field_order = ["kind", "resource", "reason", "amount", "first", "last", "last_date", "note"]

    def __init__(self, data: Any, market: Market, day: date) -> None:
        super().__init__(data, market, day)
        field: Any = self.fields["resource"]
        field.queryset = market.resources.all()
        self.zone, self.day = market.zone, day
        if not reads(market, Reading.MINIMUM_ARR):
            kind: Any = self.fields["kind"]
            kind.choices = [choice for choice in kind.choices if choice[0] != Instruction.Kind.MINIMUM_ARR]
            field.help_text, self.fields["amount"].help_text = "", "$ an hour, for an adder."

    def clean(self) -> None:
        if self.errors:
            return
        values = self.cleaned_data
        first, last, last_date = (values.pop(name) for name in ("first", "last", "last_date"))
        if last_date and last_date != self.day:
            # Days are added on the market's clock, so that a clock change does not move the last hour.
            last = (last.astimezone(self.zone) + (last_date - self.day)).astimezone(UTC)
        if last < first:
            self.add_error("last", "The last hour cannot come before the first.")
        values.update(start=first, end=last + HOUR)


class ReplacementForm(forms.Form):
    resource = forms.ModelChoiceField(Resource.objects.none(), label="Add", empty_label="")
    in_place_of = forms.ModelChoiceField(Resource.objects.none(), required=False, empty_label="Nobody")
    reason = forms.ChoiceField(choices=_REASONS)

    def __init__(self, data: Any, run: SelectionRun) -> None:
        super().__init__(data)
        assigned = [award.resource_id for award in run.awards.all() if award.is_assigned_to_the_end]
        fields: Any = self.fields
        fields["resource"].queryset = run.market.resources.exclude(pk__in=assigned)
        fields["in_place_of"].queryset = run.market.resources.filter(pk__in=assigned)


class UnitReportForm(HoursForm):
    resource = forms.ModelChoiceField(Resource.objects.none(), empty_label="")
    output_mw = NumberField(
        label="Output (MW)", decimal_places=3, required=False, help_text="Blank goes by its energy offer."
    )
    is_dispatched = forms.BooleanField(label="Dispatched for energy", required=False, initial=True)
    has_sound_telemetry = forms.BooleanField(label="Sound telemetry", required=False, initial=True)

    field_order = ["resource", "first", "last"]

    def __init__(self, data: Any, market: Market, day: date) -> None:
        super().__init__(data, market, day)
        field: Any = self.fields["resource"]
        field.queryset = market.resources.all()

    @property
    def state(self) -> UnitState:
        values = self.cleaned_data
        return UnitState(values["is_dispatched"], values["has_sound_telemetry"], values["output_mw"])


class ForecastForm(HoursForm):
    node = forms.ChoiceField(required=False)
    lmp = NumbersField(
        6, label="LMP ($/MWh)", help_text="One value, or one for each hour from first to last."
    )

    def __init__(self, data: Any, market: Market, day: date) -> None:
        super().__init__(data, market, day)
        nodes = sorted(set(market.resources.exclude(pricing_node="").values_list("pricing_node", flat=True)))
        field: Any = self.fields["node"]
        field.choices = [("", "The system"), *zip(nodes, nodes, strict=True)]


class SettingsForm(forms.ModelForm):
    class Meta:
        model = SelectionSettings
        fields = SelectionSettings.SWITCHES


class WhatIfForm(forms.Form):
    """The rulebook's offer, starting from some terms."""

    def __init__(self, data: Any, layout: OfferLayout, terms: dict[str, Any]) -> None:
        super().__init__(data)
        values = layout.to_values(terms)
        for field in trial_fields(layout):
            self.fields[field.name] = _trial_field(field)
            self.initial[field.name] = field.written(values[field.name])


def trial_fields(layout: OfferLayout) -> list[OfferField]:
    """Prices come first. The status is left out, because an unavailable offer is never selected."""
    return sorted((each for each in layout.fields if each is not STATUS), key=lambda each: not each.is_price)


def _trial_field(field: OfferField) -> forms.Field:
    if field.choices:
        values = {choice.word: choice.value for choice in field.choices}
        return forms.TypedChoiceField(
            label=field.heading, choices={word: word for word in values}, coerce=values.get
        )
    if field.is_price:
        return NumberField(label=field.heading, decimal_places=2)
    return NumberField(label=field.heading, max_digits=7, decimal_places=1)
