"""Saving a model only if it is valid, with Django's findings turned into the portal's errors."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any, TypeVar

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.db import IntegrityError
from django.db.models import Model, QuerySet

from rules.errors import Conflict, InvalidInput, Problem
from rules.money import plain

Row = TypeVar("Row", bound=Model)


def save_valid(row: Row) -> Row:
    try:
        row.full_clean()
    except ValidationError as error:
        raise InvalidInput(problems_in(error)) from error
    try:
        row.save()
    except IntegrityError as error:
        # It was valid a moment ago, so another writer has just taken one of its unique values.
        message = f"Somebody has just saved a {row._meta.verbose_name} that clashes with this. Try again."
        raise Conflict.because("just_taken", message) from error
    return row


def assign(row: Model, values: Mapping[str, Any]) -> dict[str, str]:
    """Set fields without saving. Each one that changed is described, for the change log."""
    described = {}
    for name, value in values.items():
        if (old := getattr(row, name)) != value:
            setattr(row, name, value)
            label = getattr(row._meta.get_field(name), "verbose_name", name)
            described[name] = f"{label} from {_quoted(old)} to {_quoted(value)}"
    return described


def taken(row: Row, field: str, among: QuerySet[Row], message: str) -> list[Problem]:
    """A problem if another row has this one's value, in any mix of capitals."""
    same = among.exclude(pk=row.pk).filter(**{f"{field}__iexact": getattr(row, field)})
    return [Problem("unique", message, field)] if same.exists() else []


def _quoted(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if value is None or value == "":
        return "none"
    return plain(value) if isinstance(value, Decimal) else f"“{value}”"


def problems_in(error: ValidationError, field: str = NON_FIELD_ERRORS) -> list[Problem]:
    by_field = error.error_dict if hasattr(error, "error_dict") else {field: error.error_list}
    return [
        Problem(each.code or "invalid", " ".join(each.messages), None if name == NON_FIELD_ERRORS else name)
        for name, errors in by_field.items()
        for each in errors
    ]
