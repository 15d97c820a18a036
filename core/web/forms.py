"""Forms read what was typed. The rules belong to services, whose refusals land beside the fields."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.core.exceptions import PermissionDenied, ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.forms.renderers import TemplatesSetting

from core.web.converters import FIRST_DAY, LAST_DAY
from rules.errors import NotAllowed, Problem, Refusal


class PortalFormRenderer(TemplatesSetting):
    form_template_name = "core/parts/form.html"
    field_template_name = "core/parts/field.html"


class DayField(forms.DateField):
    default_validators = [MinValueValidator(FIRST_DAY), MaxValueValidator(LAST_DAY)]

    def __init__(self, **options: Any) -> None:
        super().__init__(widget=forms.DateInput({"type": "date"}, format="%Y-%m-%d"), **options)


class NumberField(forms.DecimalField):
    """A plain text box, so that a stray scroll or arrow key cannot change a price."""

    def __init__(self, **options: Any) -> None:
        widget = forms.TextInput({"class": "number", "autocomplete": "off"})
        super().__init__(**{"max_digits": 12, "widget": widget, **options})


def add_problems(form: forms.BaseForm, problems: Iterable[Problem]) -> None:
    for problem in problems:
        if problem.field in form.fields and problem.row is None:
            form.add_error(problem.field, ValidationError(problem.message, problem.code))
        else:
            form.add_error(
                None, ValidationError(str(problem) if problem.row else problem.message, problem.code)
            )


@contextmanager
def refusals_on(form: forms.BaseForm) -> Iterator[None]:
    """Put a service's refusal on the form, and carry on after the block to show it again."""
    try:
        yield
    except NotAllowed as refusal:
        raise PermissionDenied(str(refusal)) from refusal
    except Refusal as refusal:
        add_problems(form, refusal.problems)
