"""Offers as the API reads and writes them."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from core.api.errors import ProblemSerializer
from core.api.fields import DayField, HourField, MarketField, VisibleField
from core.models import Resource
from offers.changes import DailyAction, DayChange
from offers.day_terms import Row
from offers.differences import FIELDS
from offers.models import HourlyOverride, OfferVersion, Submission
from offers.review import MAX_CHANGES
from rules.errors import InvalidInput, Problem
from rules.offer_layout import OfferField, OfferLayout, Values
from rules.offers import values_of
from rules.rulebooks import RULEBOOKS


def amount(**options: Any) -> serializers.DecimalField:
    return serializers.DecimalField(max_digits=12, decimal_places=None, **options)


def resource_field() -> VisibleField:
    return VisibleField(queryset=Resource.objects.select_related("market").prefetch_related("audited_limits"))


def _terms(**options: Any) -> dict[str, serializers.Field]:
    """Every rulebook's fields. None is required, because any one market has only some."""
    return {name: _term(field, required=False, **options) for name, field in FIELDS.items()}


def _term(field: OfferField, **options: Any) -> serializers.Field:
    rulebooks = [name for name, rules in RULEBOOKS.items() if field in rules.offer_layout.fields]
    unit = f"In {field.unit}." if field.unit else ""
    options["help_text"] = " ".join(filter(None, [unit, field.help, f"Under {', '.join(rulebooks)}."]))
    if not field.choices:
        return amount(**options)
    if isinstance(field.choices[0].value, bool):
        return serializers.BooleanField(**options)
    choices = [(choice.value, choice.word) for choice in field.choices]
    options["allow_null"] = True
    return serializers.ChoiceField(choices, **options)


def given_values(layout: OfferLayout, body: Values, row: int | None = None) -> dict[str, Any]:
    """The offer's values in a request. Another rulebook's field is refused, unless it is null or false."""
    values = {name: body[name] for name in FIELDS if name in body}
    message = f"This market's offers have no such field. Use: {', '.join(layout.by_name)}."
    InvalidInput.raise_for(
        Problem("unknown_field", message, name, row)
        for name, value in values.items()
        if name not in layout.by_name and value is not None and value is not False
    )
    return {name: value for name, value in values.items() if name in layout.by_name}


class ShownTermsSerializer(serializers.Serializer):
    """An offer's values. The fields of other rulebooks are left out."""

    def get_fields(self) -> dict[str, serializers.Field]:
        return super().get_fields() | _terms(allow_null=True)

    def to_representation(self, values: Any) -> Any:
        return {name: value for name, value in super().to_representation(values).items() if name in values}


class StoredTermsSerializer(serializers.ModelSerializer):
    """A row with the fields of its market's offers. One that the row does not state is null."""

    def get_fields(self) -> dict[str, serializers.Field]:
        return super().get_fields() | _terms(allow_null=True)

    def to_representation(self, row: Any) -> Any:
        layout, body = row.market.offer_layout, super().to_representation(row)
        values = layout.to_values(values_of(row.physical) | values_of(row.financial))
        return {name: value for name, value in body.items() if name not in FIELDS} | {
            name: self.fields[name].to_representation(values[name]) if name in values else None
            for name in layout.by_name
        }


class StrictSerializer(serializers.Serializer):
    """Where a field that is left out means "unchanged", a misspelt one must not pass in silence."""

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, dict) and (unknown := sorted(data.keys() - self.fields.keys())):
            message = f"There is no such field. Use one of: {', '.join(self.fields)}."
            raise serializers.ValidationError({name: [message] for name in unknown}, "unknown_field")
        return super().to_internal_value(data)


def dry_run_field() -> serializers.BooleanField:
    return serializers.BooleanField(default=False, help_text="Check and describe it, but save nothing.")


class DailyOfferSerializer(serializers.Serializer):
    """A whole daily offer. Which fields it needs depends on the rulebook of the resource's market."""

    resource = resource_field()
    operating_date = DayField()
    dry_run = dry_run_field()

    def get_fields(self) -> dict[str, serializers.Field]:
        return super().get_fields() | _terms() | {"available": serializers.BooleanField(default=True)}


class DailyTermsSerializer(StrictSerializer):
    """A field that is left out keeps its value."""

    def get_fields(self) -> dict[str, serializers.Field]:
        return _terms()


class HourlyTermsSerializer(StrictSerializer):
    """A field that is left out keeps its value, and null gives it the daily offer's."""

    start = HourField()

    def get_fields(self) -> dict[str, serializers.Field]:
        return super().get_fields() | _terms(allow_null=True)


class OfferChangeSerializer(StrictSerializer):
    resource = resource_field()
    operating_date = DayField()
    daily = DailyTermsSerializer(required=False)
    daily_action = serializers.ChoiceField(
        [action.value for action in DailyAction],
        default=DailyAction.KEEP.value,
        help_text="`cancel` ends the daily offer. `carry` goes back to the earlier day's.",
    )
    hours = HourlyTermsSerializer(many=True, default=list, max_length=25)  # type: ignore[call-arg]
    etag = serializers.CharField(
        required=False, help_text="Refuse the change if the offer has changed since."
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        has_action = attrs["daily_action"] != DailyAction.KEEP.value
        if "daily" in attrs and has_action:
            raise serializers.ValidationError("Give `daily` or `daily_action`, not both.")
        if not (attrs.get("daily") or has_action or attrs["hours"]):
            raise serializers.ValidationError("Give `daily`, `daily_action` or `hours`.")
        if len({hour["start"] for hour in attrs["hours"]}) < len(attrs["hours"]):
            raise serializers.ValidationError({"hours": "An hour is given twice."}, "repeated_hour")
        if any(len(hour) == 1 for hour in attrs["hours"]):
            raise serializers.ValidationError({"hours": "Give each hour at least one value."})
        return attrs


def day_change(item: dict[str, Any], place: int) -> DayChange:
    """The change that one checked item of a submission asks for."""
    layout = item["resource"].market.offer_layout
    edits: dict[Row, Any] = {hour["start"]: given_values(layout, hour, place) for hour in item["hours"]}
    edits |= {None: given_values(layout, item["daily"], place)} if item.get("daily") else {}
    etag = item["etag"].strip('"') if "etag" in item else None
    return DayChange(
        item["resource"],
        item["operating_date"],
        DailyAction(item["daily_action"]),
        etag=etag,
        rows={None: place},
        edits=edits,
    )


class NewSubmissionSerializer(StrictSerializer):
    offers = OfferChangeSerializer(many=True, allow_empty=False, max_length=MAX_CHANGES)  # type: ignore[call-arg]
    redeclaration_reason = serializers.CharField(
        max_length=300, default="", allow_blank=True, help_text="Staff only."
    )
    dry_run = dry_run_field()


class OfferFileSerializer(serializers.Serializer):
    file = serializers.FileField()
    market = MarketField()
    dry_run = dry_run_field()


class ResubmissionSerializer(StrictSerializer):
    operating_date = DayField(required=False, help_text="The version's own day, unless it is given.")
    dry_run = dry_run_field()


class OfferDifferenceSerializer(serializers.Serializer):
    resource_name = serializers.CharField(source="resource")
    operating_date = DayField()
    hours = serializers.CharField(help_text="`Daily offer`, or hours such as `HE17–HE20`.")
    field = serializers.CharField()
    before = serializers.CharField(allow_null=True)
    after = serializers.CharField(allow_null=True)


class OfferComparisonSerializer(serializers.Serializer):
    other = serializers.IntegerField()
    differences = OfferDifferenceSerializer(many=True)


class DryRunSerializer(serializers.Serializer):
    """What a dry run found."""

    differences = OfferDifferenceSerializer(many=True)
    warnings = ProblemSerializer(many=True)
    carries = serializers.ListField(
        child=serializers.CharField(), help_text="How far each daily offer reaches."
    )


class ImportSummarySerializer(serializers.Serializer):
    summary = serializers.CharField()


class HourlyOverrideSerializer(StoredTermsSerializer):
    class Meta:
        model = HourlyOverride
        fields = ["id", "start"]


class OfferSerializer(StoredTermsSerializer):
    capacity_mw = serializers.DecimalField(
        9, 2, source="physical.capacity_mw", read_only=True, allow_null=True
    )
    overrides = HourlyOverrideSerializer(many=True, read_only=True)
    differences = OfferDifferenceSerializer(many=True, read_only=True)
    submitted_at = serializers.DateTimeField(source="submission.submitted_at", read_only=True)
    submitted_by = serializers.CharField(source="submission.user", read_only=True, allow_null=True)
    channel = serializers.CharField(source="submission.channel", read_only=True)
    warnings = serializers.SerializerMethodField()

    class Meta:
        model = OfferVersion
        fields = [
            *("id", "resource", "operating_date", "number", "is_current", "daily"),
            *("capacity_mw", "overrides", "differences"),
            *("submission", "submitted_at", "submitted_by", "channel", "warnings"),
        ]

    @extend_schema_field(ProblemSerializer(many=True))
    def get_warnings(self, version: OfferVersion) -> Any:
        # A submission that spans participants also warns about the others' offers.
        return version.submission.warnings if version.submission.participant_id else []


class SubmissionSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)
    submitted_by = serializers.CharField(source="user", read_only=True, allow_null=True)
    warnings = ProblemSerializer(many=True, read_only=True)
    offers = OfferSerializer(source="versions", many=True, read_only=True)

    class Meta:
        model = Submission
        fields = [
            *("id", "market", "participant", "submitted_at", "submitted_by", "channel"),
            *("redeclaration_reason", "warnings", "offers"),
        ]


class DayQuerySerializer(serializers.Serializer):
    resource = resource_field()
    date = DayField()


class OfferHourSerializer(ShownTermsSerializer):
    start = HourField()
    hour_ending = serializers.CharField()
    capacity_mw = amount()
    overridden = serializers.ListField(
        child=serializers.CharField(), help_text="The fields that are not inherited."
    )
    closes_at = serializers.DictField(child=serializers.DateTimeField(), help_text="Each field's deadline.")


class OfferPauseSerializer(serializers.Serializer):
    start = serializers.DateTimeField()
    end = serializers.DateTimeField()


class OfferDaySerializer(serializers.Serializer):
    resource = serializers.IntegerField()
    operating_date = DayField()
    etag = serializers.CharField()
    daily = ShownTermsSerializer(allow_null=True)
    daily_closes_at = serializers.DateTimeField()
    pause = OfferPauseSerializer(required=False, help_text="A time before the close when nothing is taken.")
    hours = OfferHourSerializer(many=True)
    warnings = ProblemSerializer(many=True)
