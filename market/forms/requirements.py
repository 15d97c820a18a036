from calendar import month_name
from collections.abc import Iterator, Mapping
from datetime import date, datetime
from itertools import product
from typing import Any

from django import forms

from core.models import Market
from core.web.forms import DayField
from market.forms.fields import HoursForm, NumbersField, WholeMegawattField, name_fields
from market.models import RequirementSchedule
from market.models.requirements import DAY_TYPES
from market.needs import HOURS_ENDING, MONTHS, SLOTS, Need, Slot
from market.queries.requirements import needs_of
from market.wording import words_of
from rules.operating_day import DayType

MONTH_NAMES = {month: month_name[month] for month in MONTHS}
_HOUR_NAMES = {hour: f"HE{hour:02}" for hour in HOURS_ENDING}


def _need(values: Mapping[str, Any]) -> Need:
    return Need(values["capacity_mw"], values.get("service_mw", 0))


def _name_amounts(form: forms.BaseForm, market: Market, pattern: str = "{}") -> None:
    words = words_of(market)
    name_fields(form, {"capacity_mw": words.capacity, "service_mw": words.service}, pattern)


class OverrideForm(HoursForm):
    capacity_mw = WholeMegawattField()
    service_mw = WholeMegawattField()
    reason = forms.CharField(max_length=300, help_text="The public sees this.")

    def __init__(self, data: Any, market: Market, day: date) -> None:
        super().__init__(data, market, day)
        _name_amounts(self, market)

    @property
    def needs(self) -> dict[datetime, Need]:
        return dict.fromkeys(self.starts, _need(self.cleaned_data))


class NewScheduleForm(forms.Form):
    effective_date = DayField(label="Takes effect on")
    copy_of = forms.ModelChoiceField(RequirementSchedule.objects.none(), label="Start from", required=False)
    capacity_mw = WholeMegawattField(required=False)
    service_mw = WholeMegawattField(required=False, help_text="Often about ten times the capacity.")
    note = forms.CharField(
        max_length=300, required=False, help_text="The public sees this once it is published."
    )

    def __init__(self, data: Any, market: Market, **options: Any) -> None:
        super().__init__(data, **options)
        _name_amounts(self, market, "{} in every hour")
        field: Any = self.fields["copy_of"]
        field.empty_label = "The two amounts" if "service_mw" in self.fields else "One amount"
        field.queryset = market.schedules.all()
        if not field.queryset.exists():
            del self.fields["copy_of"]

    def clean(self) -> None:
        is_copy = bool(self.cleaned_data.get("copy_of"))
        for name in ({"capacity_mw", "service_mw"} & self.fields.keys()) - self.errors.keys():
            if is_copy != (self.cleaned_data[name] is None):
                self.add_error(
                    name, "Leave this blank for a copy." if is_copy else "Give a whole number of MW."
                )

    @property
    def needs(self) -> dict[Slot, Need]:
        source = self.cleaned_data.get("copy_of")
        return needs_of(source) if source else dict.fromkeys(SLOTS, _need(self.cleaned_data))


class DraftForm(forms.Form):
    """Carries the revision that was on the screen, so that nobody's edit is lost or published unseen."""

    revision = forms.IntegerField(widget=forms.HiddenInput)


class PublishForm(DraftForm):
    effective_date = DayField(label="Takes effect on")


class BlockForm(forms.Form):
    """One requirement for a block of months, day types and hours. A range may wrap round the year or day."""

    first_month = forms.TypedChoiceField(label="From month", choices=MONTH_NAMES, coerce=int)
    last_month = forms.TypedChoiceField(label="To month", choices=MONTH_NAMES, coerce=int, initial=12)
    first_hour = forms.TypedChoiceField(label="From hour", choices=_HOUR_NAMES, coerce=int)
    last_hour = forms.TypedChoiceField(label="To hour", choices=_HOUR_NAMES, coerce=int, initial=24)
    day_type = forms.ChoiceField(choices={"": "Every day", **DAY_TYPES}, required=False)
    capacity_mw = WholeMegawattField()
    service_mw = WholeMegawattField()

    def __init__(self, data: Any, market: Market) -> None:
        super().__init__(data)
        _name_amounts(self, market)

    @property
    def needs(self) -> dict[Slot, Need]:
        values = self.cleaned_data
        months = _wrapping(MONTHS, values["first_month"], values["last_month"])
        hours = _wrapping(HOURS_ENDING, values["first_hour"], values["last_hour"])
        kinds = [DayType(values["day_type"])] if values["day_type"] else list(DayType)
        return dict.fromkeys(product(months, kinds, hours), _need(values))


def _wrapping(cycle: range, first: int, last: int) -> list[int]:
    return [each for each in cycle if (each - first) % len(cycle) <= (last - first) % len(cycle)]


class MonthForm(DraftForm):
    """A month's grid: each of the market's requirements for each day type and hour."""

    note = forms.CharField(
        max_length=300, required=False, help_text="The public sees this once it is published."
    )

    def __init__(
        self, data: Any, market: Market, month: int, standing: Mapping[Slot, Need], **options: Any
    ) -> None:
        super().__init__(data, **options)
        self.amounts = words_of(market).amounts
        self.slots = [slot for slot in SLOTS if slot[0] == month]
        for slot, amount in product(self.slots, self.amounts):
            need, (_, kind, hour) = standing.get(slot), slot
            field = WholeMegawattField(required=need is not None, initial=getattr(need, f"{amount}_mw", None))
            field.widget.attrs["aria-label"] = f"{DAY_TYPES[kind]} {_HOUR_NAMES[hour]} {amount}"
            self.fields[f"{kind}_{hour}_{amount}"] = field

    def rows(self) -> Iterator[tuple[str, list[forms.BoundField]]]:
        for hour, name in _HOUR_NAMES.items():
            yield name, [self[f"{kind}_{hour}_{amount}"] for kind, amount in product(DayType, self.amounts)]

    def clean(self) -> None:
        self.needs: dict[Slot, Need] = {}
        for slot in self.slots:
            names = [f"{slot[1]}_{slot[2]}_{amount}" for amount in self.amounts]
            amounts: list[Any] = [self.cleaned_data.get(name) for name in names]
            if None not in amounts:
                self.needs[slot] = Need(*amounts)
            elif set(amounts) != {None} and not self.errors.keys() & set(names):
                self.add_error(names[amounts.index(None)], "Give both amounts.")


class ShareForm(forms.Form):
    date = DayField(label="Operating day")
    load_mw = NumbersField(3, label="Your load forecast (MW)", help_text="One value, or one for each hour.")
    system_load_mw = NumbersField(
        3,
        label="System load forecast (MW)",
        required=False,
        help_text="Leave it blank to use the posted one.",
    )
