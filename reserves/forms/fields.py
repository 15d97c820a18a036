"""Fields that several of the reserve forms use."""

from typing import Any

from django import forms

from core.web.forms import NumberField
from reserves.models.network import LONGEST_NAME


def megawatts(label: str = "", **options: Any) -> NumberField:
    return NumberField(label=label, decimal_places=3, **options)


def name_field(label: str, **options: Any) -> forms.CharField:
    return forms.CharField(label=label, max_length=LONGEST_NAME, **options)


def one_of(label: str, rows: Any, blank: str | None = None) -> forms.ModelChoiceField:
    """With `blank`, which says what no choice means, it is optional."""
    return forms.ModelChoiceField(rows, label=label, required=blank is None, empty_label=blank or "Choose…")
