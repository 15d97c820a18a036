"""The forms of shadow settlement's first step. Their offer has the fields of the chosen rulebook."""

from typing import Any

from django import forms
from django.urls import reverse_lazy

from core.models.resources import DISPATCH_METHODS, RESOURCE_TYPES, STORAGE_KINDS
from core.web.converters import FIRST_DAY
from core.web.forms import DayField, NumberField
from rules.offer_layout import OfferField, OfferLayout
from rules.offers import OfferTerms
from rules.resources import DispatchMethod, ResourceType
from rules.rulebook import Rulebook
from rules.rulebooks import RULEBOOKS
from settlement.own_offers import fields_of, terms_of

_FOR_MAKE_WHOLE = "Offer prices matter only for make-whole."
_REDRAW = {
    "hx-get": reverse_lazy("shadow-resource"),
    "hx-include": "closest form",
    "hx-params": "not csrfmiddlewaretoken",
    "hx-select": "#own-resource",
    "hx-target": "#own-resource",
    "hx-swap": "outerHTML",
}


def _field_for(field: OfferField) -> forms.Field:
    if field.choices:
        values = {str(choice.value): choice.value for choice in field.choices}
        words = {"": "Choose one"} | {str(choice.value): choice.word for choice in field.choices}
        return forms.TypedChoiceField(
            label=field.heading, choices=words, coerce=values.get, initial=field.default, help_text=field.help
        )
    if field.is_price:
        return NumberField(label=field.heading, decimal_places=2, initial=0, help_text=_FOR_MAKE_WHOLE)
    return NumberField(label=field.heading, decimal_places=1, initial=field.default, help_text=field.help)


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
        help_text=_FOR_MAKE_WHOLE,
    )
    service_price = NumberField(label="Service offer ($/MW)", decimal_places=2, initial=0)
    since = DayField(label="Offered from", initial=FIRST_DAY, help_text="It holds until a later offer.")

    def __init__(self, layout: OfferLayout, *args: Any, **options: Any) -> None:
        """The fields above stand where the offer has them, as they say more than the desk's do."""
        super().__init__(*args, **options)
        self.layout, offered = layout, fields_of(layout)
        declared = {name: self.fields.pop(name) for name in OwnTermsForm.base_fields}
        self.fields |= {name: field for name, field in declared.items() if name in offered}
        self.fields |= {name: _field_for(field) for name, field in offered.items() if name not in declared}
        self.fields["since"] = declared["since"]

    @property
    def terms(self) -> OfferTerms:
        return terms_of(self.layout, {name: self.cleaned_data[name] for name in fields_of(self.layout)})


class OwnResourceForm(OwnTermsForm):
    company = forms.CharField(max_length=120, help_text="Whose name goes on the statements.")
    name = forms.CharField(label="Resource name", max_length=80, help_text="As your files spell it.")
    type = forms.ChoiceField(choices=RESOURCE_TYPES, initial=ResourceType.ATRR.value)
    first_dispatch_method = forms.ChoiceField(
        label="Dispatch method", choices=DISPATCH_METHODS, initial=DispatchMethod.CON.value
    )
    derate_factor = NumberField(initial=1, help_text="From 0 to 1, as the ISO has set it.")
    storage = forms.ChoiceField(choices=STORAGE_KINDS)
    rulebook = forms.ChoiceField(
        choices={name: rules.title for name, rules in RULEBOOKS.items()},
        help_text="The rules of the days to be checked. They decide the fields below.",
        widget=forms.Select(_REDRAW),
    )

    field_order = ["rulebook", "company", "name", "type", "first_dispatch_method", "storage", "derate_factor"]

    def __init__(self, rules: Rulebook, *args: Any, **options: Any) -> None:
        super().__init__(rules.offer_layout, *args, **options)
        types = {type.value: dict(RESOURCE_TYPES)[type] for type in rules.resource_types}
        self.fields["type"] = forms.ChoiceField(choices=types, initial=ResourceType.ATRR.value)
        applies = {
            "first_dispatch_method": rules.has_dispatch_methods,
            "storage": any(map(rules.may_be_storage, rules.resource_types)),
            "derate_factor": "derate_factor" in rules.resource_factors,
        }
        self.fields = {name: field for name, field in self.fields.items() if applies.get(name, True)}

    @property
    def details(self) -> dict[str, Any]:
        """All but the offer."""
        return {
            name: value for name, value in self.cleaned_data.items() if name not in fields_of(self.layout)
        }
