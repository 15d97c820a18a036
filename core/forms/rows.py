"""A list of any length in one text box, so that it can be pasted from a spreadsheet."""

import csv
from collections.abc import Iterable, Iterator
from io import StringIO
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

_MOST_ERRORS_SHOWN = 10


class RowsField(forms.CharField):
    """One row to a line, with tabs or commas between its cells. Each column is read by a form field."""

    def __init__(self, columns: dict[str, forms.Field], *, lines: int, **options: Any) -> None:
        super().__init__(widget=forms.Textarea({"rows": lines, "spellcheck": "false"}), **options)
        self.columns = columns

    def clean(self, value: Any) -> list[dict[str, Any]]:
        lines = [line for line in super().clean(value).splitlines() if line.strip()]
        rows, errors = [], []
        for number, line in enumerate(lines, 1):
            try:
                rows.append(dict(self._cells(line)))
            except ValidationError as error:
                errors.append(f"Row {number}: {' '.join(error.messages)}")
        if errors:
            raise ValidationError(errors[:_MOST_ERRORS_SHOWN])
        return rows

    def _cells(self, line: str) -> Iterator[tuple[str, Any]]:
        try:
            cells = next(csv.reader([line], delimiter="\t" if "\t" in line else ",", skipinitialspace=True))
        except csv.Error:
            raise ValidationError("It is too long to read.") from None
        if len(cells) != len(self.columns):
            labels = ", ".join(str(column.label) for column in self.columns.values())
            raise ValidationError(f"Give {len(self.columns)} values: {labels}.")
        for (name, column), cell in zip(self.columns.items(), cells, strict=True):
            try:
                yield name, column.clean(cell.strip())
            except ValidationError as error:
                raise ValidationError(f"{column.label}: {' '.join(error.messages)}") from None


class YesNoField(forms.Field):
    _ANSWERS = {"yes": True, "y": True, "true": True, "no": False, "n": False, "false": False}

    def to_python(self, value: Any) -> bool:
        if (answer := self._ANSWERS.get(str(value).lower())) is None:
            raise ValidationError("Write yes or no.")
        return answer


def as_lines(rows: Iterable[Iterable[object]]) -> str:
    """The text that a `RowsField` reads back as these rows."""
    text = StringIO()
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()
