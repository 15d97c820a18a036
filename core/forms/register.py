from collections.abc import Iterable, Mapping
from datetime import date
from decimal import Decimal
from typing import Any

from django import forms

from core import formats
from core.forms.rows import RowsField, YesNoField
from core.models import Participant, Resource
from core.models.resources import DISPATCH_METHODS, LARGEST_ASSET_ID, STORAGE_KINDS
from core.services.registration import DETAILS, FIXED_BY_APPROVAL
from core.services.resources import LONGEST_COMMENT
from core.web.forms import DayField, NumberField
from rules.money import plain
from rules.register import Check, Detail
from rules.resources import LIMIT_WORDS, ResourceType, Storage
from rules.rulebook import Rulebook

_LIMITS = ("floor_mw", "ceiling_mw")
_QUARTERS_OFFERED = 4


class ResourceForm(forms.Form):
    """A registration's details. It asks only what applies to the type, in that type's words."""

    lead_participant = forms.ModelChoiceField(Participant.objects.all(), help_text="Who offers it.")
    name = forms.CharField(max_length=80)
    asset_id = forms.IntegerField(label="Asset ID", min_value=1, max_value=LARGEST_ASSET_ID)
    floor_mw = NumberField(decimal_places=3)
    ceiling_mw = NumberField(decimal_places=3)
    registered_arr_mw_per_min = NumberField(
        label="ARR (MW/min)", decimal_places=3, help_text="The automatic response rate that it can reach."
    )
    manual_ramp_mw_per_min = NumberField(
        label="Manual ramp rate (MW/min)",
        decimal_places=3,
        required=False,
        help_text="How fast it can move to its regulating band. Blank means the ARR that it offers.",
    )
    deadband_mw = NumberField(
        label="Deadband (MW)", decimal_places=3, help_text="The smallest change of setpoint that it follows."
    )
    pricing_node = forms.CharField(max_length=60, required=False, help_text="Blank means the system price.")
    first_dispatch_method = forms.ChoiceField(label="Dispatch method")
    storage = forms.ChoiceField(
        choices=STORAGE_KINDS, help_text="Continuous storage is dispatched by ENC or ENT."
    )
    is_separately_metered = forms.BooleanField(
        label="Separately metered", required=False, help_text="It pays its node's price for its net energy."
    )
    is_limited_energy = forms.BooleanField(
        label="Runs in limited-energy mode",
        required=False,
        help_text="It is then never assigned, but it may self-schedule.",
    )

    def __init__(self, data: Any, type: ResourceType, rules: Rulebook, **options: Any) -> None:
        super().__init__(data, **options)
        self.words = LIMIT_WORDS[type]
        self.fields["floor_mw"].label = f"{self.words.floor} (MW)"
        self.fields["ceiling_mw"].label = f"{self.words.ceiling} (MW)"
        if type == ResourceType.ATRR:
            self.fields["floor_mw"].help_text = "Its lowest output. Charging or consuming is negative."
            self.fields["ceiling_mw"].help_text = "Its highest output."
        methods = rules.dispatch_methods(type)
        self.fields["first_dispatch_method"] = _method_field(methods)
        if len(methods) == 1:
            del self.fields["first_dispatch_method"]
        for detail in set(Detail) - rules.details_of(type):
            del self.fields[detail]

    def clean(self) -> dict[str, Any]:
        limits = {
            name: self.words.spoken(self.cleaned_data[name]) for name in _LIMITS if name in self.cleaned_data
        }
        return self.cleaned_data | limits


class RegistrationForm(ResourceForm):
    def __init__(self, data: Any, type: ResourceType, rules: Rulebook, *, asks_for_lead: bool) -> None:
        super().__init__(data, type, rules, initial={"deadband_mw": 1})
        self.fields["asset_id"].required = False
        self.fields["asset_id"].help_text = "Leave it blank to be given one."
        if not asks_for_lead:
            del self.fields["lead_participant"]


class AmendmentForm(ResourceForm):
    def __init__(self, data: Any, resource: Resource, rules: Rulebook) -> None:
        super().__init__(data, ResourceType(resource.type), rules)
        stored = {name: getattr(resource, name) for name in DETAILS}
        stored |= {name: self.words.spoken(stored[name]) for name in _LIMITS}
        self.initial = {
            name: plain(each) if isinstance(each, Decimal) else each for name, each in stored.items()
        }
        del self.fields["lead_participant"]
        if not resource.is_draft:
            if Detail.ARR in self.fields:
                self.fields[Detail.ARR].required = False
            for name in FIXED_BY_APPROVAL:
                self.fields.pop(name, None)


class OwnersForm(forms.Form):
    since = DayField(label="Effective date", help_text="These shares apply until the next set does.")
    owners = RowsField(
        {
            "participant": forms.SlugField(label="Participant code", max_length=20),
            "share_percent": forms.DecimalField(label="Share (%)", max_digits=7, decimal_places=4),
        },
        lines=5,
        help_text="One owner to a line: its participant code, a comma, and its share in percent.",
    )


class SubResourcesForm(forms.Form):
    sub_resources = RowsField(
        {
            "name": forms.CharField(label="Name", max_length=80),
            "capacity_mw": forms.DecimalField(label="Capacity (MW)", max_digits=9, decimal_places=3),
            "is_in_control_area": YesNoField(label="In the control area"),
            "is_metered": YesNoField(label="Metered"),
        },
        lines=14,
        label="Sub-resources",
        required=False,
        help_text="One to a line: name, capacity in MW, whether it is in the control area, and whether it is "
        "metered, such as “Cold store, 0.4, yes, yes”. You can paste four columns from a spreadsheet.",
    )


class DispatchMethodForm(forms.Form):
    def __init__(self, data: Any, resource: Resource, rules: Rulebook, today: date) -> None:
        days = [rules.earliest_method_date(today)]
        while len(days) < _QUARTERS_OFFERED:
            days.append(rules.next_method_date(days[-1]))
        super().__init__(data, initial={"method": resource.dispatch_method_on(days[0])})
        choices = [
            (day.isoformat(), f"{formats.day(day)} (ask by {formats.day(rules.method_notice_date(day))})")
            for day in days
        ]
        self.fields["method"] = _method_field(
            rules.dispatch_methods(ResourceType(resource.type), Storage(resource.storage))
        )
        # Any date is read, so that one whose notice has just closed is refused with the reason.
        self.fields["effective_date"] = DayField(label="From")
        self.fields["effective_date"].widget = forms.Select(choices=choices)


class ChecklistForm(forms.Form):
    def __init__(self, data: Any, checks: Iterable[Check]) -> None:
        super().__init__(data)
        for check in checks:
            if check.is_attested:
                self.fields[check.code] = forms.BooleanField(
                    label=check.requirement, required=False, initial=check.is_met
                )


class CommentForm(forms.Form):
    comment = forms.CharField(max_length=LONGEST_COMMENT, help_text="The participant will see it.")


class ApprovalForm(forms.Form):
    has_history = forms.BooleanField(label="It has a history of regulating", required=False)
    sustains_an_hour = forms.BooleanField(
        label="It can sustain a full hour",
        required=False,
        help_text="Unless both hold, it starts in the test environment.",
    )
    comment = forms.CharField(
        max_length=LONGEST_COMMENT, required=False, help_text="Optional. The participant will see it."
    )

    def __init__(self, data: Any, *, may_start_in_test: bool) -> None:
        super().__init__(data)
        if not may_start_in_test:
            del self.fields["has_history"], self.fields["sustains_an_hour"]


class FactorsForm(CommentForm):
    derate_factor = NumberField(
        decimal_places=3, help_text="From 0 to 1. It scales the capacity that is paid."
    )
    service_factor = NumberField(decimal_places=2, help_text="Expected mileage an hour, for each MW.")

    def __init__(self, data: Any, stored: Mapping[str, Decimal]) -> None:
        """It asks for the factors that are `stored`."""
        super().__init__(data, initial={name: plain(value) for name, value in stored.items()})
        self.fields = {name: self.fields[name] for name in (*stored, "comment")}


class ExclusionForm(forms.Form):
    reason = forms.CharField(
        max_length=LONGEST_COMMENT,
        required=False,
        help_text="Clear it to let the resource be selected again.",
    )


def _method_field(methods: Iterable[str]) -> forms.ChoiceField:
    choices = [(str(method), DISPATCH_METHODS[method]) for method in methods]
    return forms.ChoiceField(label="Dispatch method", choices=choices)
