"""What staff type for the real-time dispatch."""

from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django import forms

from core import formats
from core.forms.rows import RowsField
from core.models import Market, Participant
from core.web.forms import DayField, NumberField
from market.forms.fields import HoursForm, NumbersField
from reserves.five_minutes import intervals_between
from reserves.forms.fields import megawatts, name_field, one_of
from reserves.models import DispatchSettings, UnitStatus
from reserves.models.network import SYSTEM
from reserves.places import Places
from reserves.services.conditions import LoadFigure
from rules.intervals import INTERVALS_PER_HOUR
from rules.operating_day import HOUR, day_bounds


class ZoneForm(forms.Form):
    name = name_field("Name")
    requirement_mw = megawatts(
        "Real-time requirement (MW)",
        initial=0,
        help_text="Reserve of any product that every dispatch must hold inside the zone, from the next on.",
    )


class ZoneShareForm(forms.Form):
    share_percent = NumberField(label="Part of its load in the zone (%)", max_digits=7, decimal_places=4)
    effective_date = DayField(label="From")

    def __init__(self, data: Any, market: Market, **options: Any) -> None:
        super().__init__(data, **options)
        self.fields = {
            "participant": one_of("Participant", Participant.objects.all()),
            "zone": one_of("Zone", market.reserve_zones.all()),
            **self.fields,
        }


class NetworkForm(forms.Form):
    buses = RowsField(
        {
            "name": name_field("name"),
            "zone": name_field("zone", required=False),
            "load_weight": megawatts("load weight"),
        },
        lines=8,
        required=False,
        help_text="One to a line: name, zone, load weight. Leave the zone empty for the rest of the system, "
        "as in “North, , 1”. Load given for a zone or the system is shared among its buses by weight.",
    )
    lines = RowsField(
        {
            "name": name_field("name"),
            "from_bus": name_field("from bus"),
            "to_bus": name_field("to bus"),
            "reactance_pu": NumberField(label="reactance", decimal_places=6),
            "limit_mw": megawatts("limit"),
        },
        lines=8,
        required=False,
        help_text="One to a line: name, from bus, to bus, reactance per unit, limit in MW. For example, "
        "“Tie, North, South, 0.1, 250”. Rows can be pasted from a spreadsheet.",
    )


class LoadForm(HoursForm):
    place = forms.ChoiceField()
    load_mw = NumbersField(
        3,
        label="Load (MW)",
        max_length=6000,
        required=False,
        help_text="One value for all these hours, one for each hour, or one for each five minutes. "
        "Paste a row or a column.",
    )
    takes_back = forms.BooleanField(
        label="Take back what was entered for this place and time", required=False
    )
    field_order = ["place"]

    def __init__(self, data: Any, market: Market, day: date, places: Places) -> None:
        super().__init__(data, market, day)
        areas = places.areas if places.zones else []
        field: Any = self.fields["place"]
        field.choices = [(name, name) for name in (SYSTEM, *areas, *map(str, places.buses))]

    def clean(self) -> None:
        super().clean()
        if self.errors:
            return
        hours, given = len(self.starts), len(self.cleaned_data["load_mw"])
        if self.cleaned_data["takes_back"]:
            if given:
                self.add_error("load_mw", "Leave this empty to take the load back.")
        elif given not in (1, hours, hours * INTERVALS_PER_HOUR):
            counts = " or ".join(map(str, sorted({1, hours, hours * INTERVALS_PER_HOUR})))
            message = f"There are {given} values. For {formats.count(hours, 'hour')}, give {counts}."
            self.add_error("load_mw", message)

    @property
    def figures(self) -> list[LoadFigure]:
        values: list[Decimal | None] = self.cleaned_data["load_mw"] or [None]
        first, each = self.starts[0], len(self.starts) * HOUR / len(values)
        return [
            LoadFigure(first + number * each, first + (number + 1) * each, mw, self.cleaned_data["place"])
            for number, mw in enumerate(values)
        ]


class StatusForm(forms.Form):
    status = forms.ChoiceField(
        choices=UnitStatus.Status.choices,
        help_text="Off line, a unit still gives the reserve that it claims. Unavailable, it gives nothing.",
    )
    start = forms.TypedChoiceField(
        label="From", coerce=datetime.fromisoformat, help_text="It holds until the unit’s next change."
    )

    def __init__(self, data: Any, market: Market, day: date, present: datetime) -> None:
        super().__init__(data, initial={"start": present.isoformat()})
        field: Any = self.fields["start"]
        starts = intervals_between(*day_bounds(day, market.zone))
        field.choices = [(start.isoformat(), formats.clock(start)) for start in starts]
        self.fields["resources"] = forms.ModelMultipleChoiceField(
            market.resources.filter(reserve_unit__isnull=False),
            label="Units",
            widget=forms.SelectMultiple({"size": 8}),
            help_text="Hold Shift or Ctrl to choose several.",
        )


class SettingsForm(forms.ModelForm):
    class Meta:
        model = DispatchSettings
        fields = DispatchSettings.SWITCHES
        widgets = {name: NumberField().widget for name in DispatchSettings.SWITCHES if name.endswith("_mw")}
