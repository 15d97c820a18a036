from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.http import QueryDict

from core.actor import Actor
from core.files import Kind, ReadOptions
from core.files.catalog import OWN_FORMATS
from core.files.spec import heading_key
from core.queries import resources_by_name
from offers.services.importing import FOR_CLEARING_ONLY
from portal.imports.importers import importers_for
from portal.imports.models import Upload
from portal.imports.tables import column_title
from rules.resources import Signal

_FROM_THE_FILE = ("", "Work it out from the file")
_COMMON_ZONES = {
    "America/New_York": "Eastern",
    "Etc/GMT+5": "Eastern Standard Time all year",
    "America/Chicago": "Central",
    "America/Denver": "Mountain",
    "America/Los_Angeles": "Pacific",
    "UTC": "UTC",
}
_ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    "cp1252": "Western European (Windows-1252)",
    "cp1250": "Central European (Windows-1250)",
    "cp1251": "Cyrillic (Windows-1251)",
    "cp437": "DOS (437)",
    "mac_roman": "Mac Roman",
    "cp932": "Japanese (Shift JIS)",
    "gb18030": "Chinese (GB 18030)",
}
_PLAIN_OPTIONS = (
    *("kind", "time_zone", "unit", "day_first", "decimal_mark"),
    *("interval_end", "repeated_hour", "encoding", "sheet", "signal"),
)


class UploadForm(forms.Form):
    file = forms.FileField(
        max_length=255, help_text="CSV, TSV, xlsx or JSON, up to 400 MB. It is recognised by its content."
    )


def _option(label: str, choices: dict[str, str], coerce: Any = str, **details: Any) -> forms.Field:
    return forms.TypedChoiceField(
        label=label,
        choices=[_FROM_THE_FILE, *choices.items()],
        coerce=coerce,
        empty_value=None,
        required=False,
        **details,
    )


def _is_true(value: object) -> bool:
    return str(value) == "True"


@cache
def _zones() -> list[tuple[str, list[tuple[str, str]]]]:
    others = sorted(available_timezones() - _COMMON_ZONES.keys())
    return [("Common", list(_COMMON_ZONES.items())), ("Others", [(name, name) for name in others])]


class OptionsForm(forms.Form):
    """Every option of the reader. The choices of sheet and column are the file's own."""

    kind = _option("The file holds", {}, Kind, help_text="Check again to map the columns of another kind.")
    resource = forms.ChoiceField(required=False, help_text="For telemetry with no resource column.")
    time_zone = forms.ChoiceField(choices=_zones, help_text="Of times that have no offset.")
    unit = _option("Unit of power", {"MW": "MW", "kW": "kW"})
    sign = forms.ChoiceField(required=False)
    day_first = _option(
        "Order of day and month",
        {"False": "Month first: 05/01 is 1 May", "True": "Day first: 01/05 is 1 May"},
        _is_true,
    )
    decimal_mark = _option("Decimal mark", {".": "Point: 1,234.5", ",": "Comma: 1.234,5"})
    interval_end = _option("Interval stamps", {"False": "Mark the start", "True": "Mark the end"}, _is_true)
    repeated_hour = _option(
        "Repeated hour",
        {"first": "The first (daylight time)", "second": "The second (standard time)"},
        help_text="Where a file has autumn's repeated hour only once.",
    )
    encoding = _option("Encoding", _ENCODINGS)
    sheet = _option("Sheet", {})
    signal = _option("Which signal", {each: each for each in Signal}, Signal, help_text="For a signal file.")

    def __init__(self, data: QueryDict | None, actor: Actor, upload: Upload) -> None:
        super().__init__(data)
        self.held, top, importers = upload.options, upload.review.top, importers_for(actor, upload.market)
        # What is not recognised is most often a historian's export.
        guessed = top.kind if top and top.kind in importers else None
        self.kind_shown = self.held.kind or guessed or Kind.TELEMETRY
        columns = next(form.columns for form in OWN_FORMATS if form.kind is self.kind_shown)
        self.initial = {name: getattr(self.held, name) for name in _PLAIN_OPTIONS}
        self.initial |= {"resource": upload.resource, "sign": self._sign_of(self.held)}

        self._offer("kind", _FROM_THE_FILE[1], {kind: each.title for kind, each in importers.items()})
        self._offer("encoding", _FROM_THE_FILE[1], _ENCODINGS)
        self._offer("sheet", "The first with a table", {name: name for name in (top.sheets if top else [])})
        names = sorted({resource.name for resource in resources_by_name(actor, upload.market).values()})
        self._offer("resource", "Named in the file", {name: name for name in names})
        signed = {c.name: f"Reverse {column_title(c.name)} only" for c in columns if c.signed}
        self._offer("sign", "As in the file", {"all": "Reversed", **(signed if len(signed) > 1 else {})})

        headings = {heading: heading for heading in (top.headings if top else []) if heading}
        found = top.columns if top and top.kind is self.kind_shown else {}
        mapped = {heading_key(name): heading for name, heading in self.held.columns.items()}
        needed = {column.name for column in columns if column.required}
        self.column_names = [
            column.name for column in columns if headings and column.name not in FOR_CLEARING_ONLY
        ]
        for name in self.column_names:
            self.fields[f"column_{name}"] = forms.ChoiceField(
                label=f"{column_title(name)} column", required=False
            )
            self.initial[f"column_{name}"] = chosen = mapped.get(heading_key(name))
            unmapped = f"Found: {found[name]}" if name in found else "Not found" if name in needed else "None"
            self._offer(f"column_{name}", "By its heading" if chosen else unmapped, headings)

    @property
    def column_fields(self) -> list[forms.BoundField]:
        return [self[f"column_{name}"] for name in self.column_names]

    @property
    def option_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in self.base_fields if name != "signal" or self.kind_shown is Kind.SIGNAL]

    @property
    def options(self) -> ReadOptions:
        given = self.cleaned_data
        keeps_kind = given["kind"] in (None, self.kind_shown)
        columns = {name: given[f"column_{name}"] for name in self.column_names if keeps_kind}
        return ReadOptions(
            **{name: given[name] for name in _PLAIN_OPTIONS},
            columns={name: heading for name, heading in columns.items() if heading},
            flip_sign=given["sign"] == "all",
            flip_columns=tuple(given["sign"].split(",")) if given["sign"] not in ("", "all") else (),
        )

    def _offer(self, name: str, blank: str, choices: dict[Any, str]) -> None:
        """Set a field's choices. What was given through the API stays among them."""
        field: Any = self.fields[name]
        held = {self.initial[name]: self.initial[name]} if self.initial[name] else {}
        field.choices = {"": blank, **choices, **(held if held.keys().isdisjoint(choices) else {})}

    @staticmethod
    def _sign_of(options: ReadOptions) -> str:
        return "all" if options.flip_sign else ",".join(options.flip_columns)
