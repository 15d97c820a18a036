"""Saving a model only if it is valid, with Django's findings turned into the portal's errors."""

from typing import TypeVar

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.db.models import Model

from rules.errors import InvalidInput, Problem

Row = TypeVar("Row", bound=Model)


def save_valid(row: Row) -> Row:
    try:
        row.full_clean()
    except ValidationError as error:
        raise InvalidInput(problems_in(error)) from error
    row.save()
    return row


def problems_in(error: ValidationError, field: str = NON_FIELD_ERRORS) -> list[Problem]:
    by_field = error.error_dict if hasattr(error, "error_dict") else {field: error.error_list}
    return [
        Problem(each.code or "invalid", " ".join(each.messages), None if name == NON_FIELD_ERRORS else name)
        for name, errors in by_field.items()
        for each in errors
    ]
