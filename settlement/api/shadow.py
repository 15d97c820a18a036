from decimal import Decimal
from typing import Any

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import Routes
from core.api.fields import DayField, MarketField
from core.models import Resource
from core.web.converters import FIRST_DAY
from rules.resources import DispatchMethod, Storage
from rules.rulebooks import RULEBOOKS, get_rulebook
from settlement.api.fields import money
from settlement.own_offers import fields_of, terms_of
from settlement.services.shadow import add_own_resource

_OFFERS = {name: fields_of(rules.offer_layout) for name, rules in RULEBOOKS.items()}
_OFFERED = {name: field for fields in _OFFERS.values() for name, field in fields.items()}


def _field_for(name: str) -> serializers.Field:
    """The rulebook, and not the serializer, says which must be given."""
    field, rulebooks = _OFFERED[name], [f"`{each}`" for each in _OFFERS if name in _OFFERS[each]]
    options: dict[str, Any] = {
        "required": False,
        "write_only": True,
        "help_text": f"Under {', '.join(rulebooks)}.",
    }
    if not field.choices:
        return money(**options) if field.is_price else serializers.DecimalField(7, 1, **options)
    if isinstance(field.choices[0].value, bool):
        return serializers.BooleanField(**options)
    return serializers.ChoiceField([choice.value for choice in field.choices], **options)


class ShadowResourceSerializer(serializers.Serializer):
    id = serializers.IntegerField(read_only=True)
    market = MarketField()
    company = serializers.CharField(max_length=120, write_only=True)
    name = serializers.CharField()
    type = serializers.CharField(help_text="As for any resource, such as `atrr`.")
    dispatch_method = serializers.CharField(source="first_dispatch_method", default=DispatchMethod.CON.value)
    storage = serializers.CharField(default=Storage.NONE.value, help_text="As for any resource.")
    is_separately_metered = serializers.BooleanField(default=False)
    derate_factor = serializers.DecimalField(4, 3, default=Decimal(1))
    rulebook = serializers.CharField(default="", write_only=True, help_text="The market's, if left out.")
    since = DayField(default=FIRST_DAY, write_only=True, help_text="The first day of the offer.")

    def get_fields(self) -> dict[str, serializers.Field]:
        return super().get_fields() | {name: _field_for(name) for name in _OFFERED}


class ShadowResourceRoutes(Routes):
    """The first step of shadow settlement."""

    queryset = Resource.objects.all()
    serializer_class = ShadowResourceSerializer

    def create(self, request: Request) -> Response:
        """Add your own resource and its offer. The reply names its shadow market. Staff only."""
        body = self.read(ShadowResourceSerializer)
        given = {name: body.pop(name) for name in _OFFERED if name in body}
        terms = terms_of(get_rulebook(body["rulebook"] or body["market"].rulebook).offer_layout, given)
        return self.created(add_own_resource(self.actor, terms=terms, now=self.now, **body))
