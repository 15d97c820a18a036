from typing import Any

from rest_framework import serializers
from rest_framework.fields import empty

from core.api.base import JobSerializer
from core.api.errors import ProblemSerializer
from core.api.fields import InstantField, MarketField
from core.files import Kind, ReadOptions
from core.models import Market
from portal.imports.importers import IMPORTERS
from portal.imports.models import Upload
from rules.resources import Signal

_KINDS = [str(kind) for kind in IMPORTERS]


class SwitchField(serializers.BooleanField):
    """In a form, a field that is left out is not thereby false."""

    default_empty_html = empty


class ImportOptionsSerializer(serializers.Serializer):
    """How to read a file. What is left out is worked out from the file."""

    kind = serializers.ChoiceField(_KINDS, required=False, help_text="Consider only tables of this kind.")
    resource = serializers.CharField(
        default="", max_length=200, help_text="A name or asset ID, for telemetry with no resource column."
    )
    time_zone = serializers.CharField(
        required=False, max_length=64, help_text="Of times with no offset. By default, the market's."
    )
    day_first = SwitchField(required=False, help_text="Whether 01/05/2026 is 1 May.")
    decimal_mark = serializers.ChoiceField([".", ","], required=False)
    encoding = serializers.CharField(required=False, max_length=40)
    sheet = serializers.CharField(required=False, max_length=100)
    columns = serializers.JSONField(
        required=False, help_text='The headings of our columns, as in {"actual_mw": "UNIT1.NET"}.'
    )
    unit = serializers.ChoiceField(["MW", "kW"], required=False)
    flip_sign = SwitchField(required=False, help_text="Negate setpoint and output, or load.")
    flip_columns = serializers.ListField(
        child=serializers.CharField(max_length=40), required=False, max_length=50, help_text="Negate these."
    )
    interval_end = SwitchField(required=False, help_text="Whether stamps mark the ends of intervals.")
    repeated_hour = serializers.ChoiceField(["first", "second"], required=False)
    signal = serializers.ChoiceField(
        list(map(str, Signal)), required=False, help_text="Which one a signal file holds."
    )

    def validate_columns(self, columns: Any) -> dict[str, str]:
        field = serializers.DictField(child=serializers.CharField(max_length=1000))
        if isinstance(columns, dict):
            serializers.ListField(child=serializers.CharField(max_length=40)).run_validation(list(columns))
        return field.run_validation(columns)


def read_options(given: dict[str, Any], market: Market) -> ReadOptions:
    """The options among the fields that an `ImportOptionsSerializer` read."""
    named = {name: value for name, value in given.items() if name in ReadOptions.__dataclass_fields__}
    named |= {
        "time_zone": given.get("time_zone", market.time_zone),
        "flip_columns": tuple(given.get("flip_columns", ())),
        "kind": Kind(given["kind"]) if "kind" in given else None,
        "signal": Signal(given["signal"]) if "signal" in given else None,
    }
    return ReadOptions(**named)


class NewImportSerializer(ImportOptionsSerializer):
    market = MarketField()
    file = serializers.FileField(max_length=255)
    dry_run = SwitchField(default=False, help_text="Check the file, and save nothing until it is confirmed.")
    use_remembered = SwitchField(
        default=False, help_text="Prefer the options of your last telemetry with the same headings."
    )


class TemplateQuerySerializer(serializers.Serializer):
    kind = serializers.ChoiceField(_KINDS)
    extension = serializers.ChoiceField(["csv", "xlsx"], default="csv")


class ImportContentsSerializer(serializers.Serializer):
    kind = serializers.ChoiceField(_KINDS)
    format = serializers.CharField()
    row_count = serializers.IntegerField()
    start = InstantField(allow_null=True)
    end = InstantField(allow_null=True, help_text="For telemetry, the last reading.")
    first_rows = serializers.ListField(child=serializers.DictField())
    warnings = serializers.ListField(child=serializers.CharField())


class ImportSerializer(serializers.ModelSerializer):
    url = serializers.HyperlinkedIdentityField("api:import-detail")
    market = MarketField(read_only=True)
    status = serializers.ChoiceField(Upload.Status.choices)
    job = serializers.HyperlinkedRelatedField("api:job-detail", read_only=True, allow_null=True)  # type: ignore[var-annotated]
    options = serializers.DictField(source="stored_options")
    headings = serializers.ListField(
        source="review.top.headings", child=serializers.CharField(), default=list
    )
    contents = ImportContentsSerializer(source="review.contents", allow_null=True)
    errors = ProblemSerializer(source="problems", many=True)  # type: ignore[assignment]

    class Meta:
        model = Upload
        fields = [
            *("id", "url", "market", "name", "size_bytes", "uploaded_at", "status", "job", "options"),
            *("resource", "is_remembered", "headings", "contents", "message", "errors"),
        ]


class ImportJobSerializer(JobSerializer):
    upload = serializers.URLField(read_only=True, help_text="Where the outcome will be.")

    class Meta(JobSerializer.Meta):
        fields = [*JobSerializer.Meta.fields, "upload"]
