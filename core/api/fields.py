"""Serializer fields and filters that mean the same thing on every route."""

from datetime import UTC, date, datetime
from typing import Any, cast

import django_filters
from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db.models import Q, QuerySet
from django.utils.dateparse import parse_datetime
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ErrorDetail

from core.models import Market
from core.scoping import visible_to
from core.web.converters import FIRST_DAY, LAST_DAY
from core.web.forms import DayField as DayFormField
from rules.operating_day import DAY, day_start, hour_of


class DayField(serializers.DateField):
    default_validators = [MinValueValidator(FIRST_DAY), MaxValueValidator(LAST_DAY)]


class InstantField(serializers.DateTimeField):
    """A time that must carry its offset, and is written in UTC."""

    default_error_messages = {"naive": "Give the time with its offset, like 2026-05-01T04:00:00Z."}

    def default_timezone(self) -> Any:
        return UTC

    def to_internal_value(self, value: Any) -> datetime:
        instant = super().to_internal_value(value)
        written = parse_datetime(value) if isinstance(value, str) else value
        if written is None or written.tzinfo is None:
            self.fail("naive")
        DayField().run_validators(instant.date())
        return instant


class HourField(InstantField):
    default_error_messages = {"not_an_hour": "Give the start of an hour, with no minutes or seconds."}

    def to_internal_value(self, value: Any) -> datetime:
        instant = super().to_internal_value(value)
        if instant != hour_of(instant):
            self.fail("not_an_hour")
        return instant


class VisibleField(serializers.PrimaryKeyRelatedField):
    """An object by id. One that the user may not read is refused just as one that does not exist."""

    def get_queryset(self) -> QuerySet[Any]:
        return visible_to(self.context["request"].user, cast(QuerySet[Any], super().get_queryset()))

    def to_internal_value(self, data: Any) -> Any:
        # Left to the database layer, 1.9 would name object 1.
        return super().to_internal_value(serializers.IntegerField().run_validation(data))


class MarketField(serializers.SlugRelatedField):
    """A market by its slug. As input it defaults to the portal's first market."""

    def __init__(self, **options: Any) -> None:
        if not options.get("read_only"):
            options = {"queryset": Market.objects.all(), "default": Market.objects.first, **options}
        super().__init__(slug_field="slug", **options)

    def to_internal_value(self, data: Any) -> Market:
        return super().to_internal_value(serializers.CharField().run_validation(data))


@extend_schema_field(OpenApiTypes.INT)
class IdFilter(django_filters.NumberFilter):
    """Filters by id without looking it up, which would tell the user whether it exists."""

    field_class = forms.IntegerField

    def get_max_validator(self) -> MaxValueValidator:
        return MaxValueValidator(2**62)


class CurrentFilter(django_filters.BooleanFilter):
    """Leaves out versions that were replaced, unless they are asked for."""

    def __init__(self, **options: Any) -> None:
        super().__init__("is_current", help_text="Include versions that have been replaced.", **options)

    def filter(self, rows: QuerySet[Any], with_history: bool | None) -> QuerySet[Any]:
        return rows if with_history else rows.filter(is_current=True)


class DayFilter(django_filters.DateFilter):
    field_class = DayFormField


class _InstantFormField(forms.Field):
    def to_python(self, value: Any) -> datetime | None:
        try:
            return InstantField().run_validation(value) if value else None
        except serializers.ValidationError as error:
            reason = cast(list[ErrorDetail], error.detail)[0]
            raise forms.ValidationError(reason, reason.code) from error


class InstantFilter(django_filters.IsoDateTimeFilter):
    """Reads a time just as a body does, so one with no offset is refused."""

    field_class = _InstantFormField


class OperatingDayFilter(DayFilter):
    """Rows on an operating day in their market's zone. `gte` adds the later days, and `lte` the earlier."""

    def __init__(self, field_name: str = "start", *, market_path: str = "market", **options: Any) -> None:
        super().__init__(field_name, **options)
        self.market_path = market_path

    def filter(self, rows: QuerySet[Any], day: date | None) -> QuerySet[Any]:
        if day is None:
            return rows
        on_day = Q(pk__in=[])
        for market in Market.objects.all():
            bounds = {}
            if self.lookup_expr != "lte":
                bounds[f"{self.field_name}__gte"] = day_start(day, market.zone)
            if self.lookup_expr != "gte":
                bounds[f"{self.field_name}__lt"] = day_start(day + DAY, market.zone)
            on_day |= Q(**{self.market_path: market}, **bounds)
        return rows.filter(on_day)


class HourlyFilters(django_filters.FilterSet):
    """For rows with a `market` and a `start`."""

    market = django_filters.CharFilter("market__slug")
    date = OperatingDayFilter(help_text="An operating day.")
    first_date = OperatingDayFilter(lookup_expr="gte")
    last_date = OperatingDayFilter(lookup_expr="lte")
    start_from = InstantFilter("start", "gte")
    start_before = InstantFilter("start", "lt")


class ResourceHourFilters(HourlyFilters):
    """For rows with a `resource` and a `start`."""

    market = django_filters.CharFilter("resource__market__slug")
    date = OperatingDayFilter(market_path="resource__market", help_text="An operating day.")
    first_date = OperatingDayFilter(market_path="resource__market", lookup_expr="gte")
    last_date = OperatingDayFilter(market_path="resource__market", lookup_expr="lte")
    resource = IdFilter()


class DailyFilters(django_filters.FilterSet):
    """For rows with an `operating_date`."""

    date = DayFilter("operating_date", help_text="An operating day.")
    first_date = DayFilter("operating_date", "gte")
    last_date = DayFilter("operating_date", "lte")
