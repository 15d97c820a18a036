"""Forms whose fields are laid out as a table."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from django import forms
from django.core.exceptions import NON_FIELD_ERRORS

from rules.errors import InvalidInput


class GridForm(forms.Form):
    """Fields in a table. A service numbers the rows that it is given, and `sent` has their prefixes."""

    headings: tuple[str, ...]

    def __init__(self, data: Any, **options: Any) -> None:
        super().__init__(data, **options)
        self._rows: list[tuple[str, list[str]]] = []
        self.sent: list[str] = []

    def add_row(self, label: str, cells: dict[str, forms.Field]) -> None:
        for heading, field in zip(self.headings[1:], cells.values(), strict=True):
            field.required = False
            field.widget.attrs["aria-label"] = f"{label}, {heading}"
        self.fields.update(cells)
        self._rows.append((label, list(cells)))

    def grid(self) -> list[tuple[str, list[forms.BoundField]]]:
        return [(label, [self[name] for name in names]) for label, names in self._rows]

    @contextmanager
    def placing_problems(self) -> Iterator[None]:
        """Point a refusal's problems at the cells that they are about."""
        try:
            yield
        except InvalidInput as refusal:
            raise InvalidInput(
                replace(each, field=f"{self.sent[each.row - 1]}-{each.field}", row=None) if each.row else each
                for each in refusal.problems
            ) from refusal


class VersionedForm(GridForm):
    """It carries the version that was edited, so that a colleague's newer one is not replaced unseen."""

    based_on = forms.IntegerField(widget=forms.HiddenInput, required=False)

    def catch_up(self, version: int) -> None:
        """Once the user has been told of a newer version, let a second try replace it."""
        if self.has_error(NON_FIELD_ERRORS, "out_of_date"):
            self.data = {**dict(self.data.items()), "based_on": version}
