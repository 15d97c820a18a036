"""A market's nested parameters as flat values, each named by a path such as `audit.passing_rating`."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass, replace
from datetime import time
from decimal import Decimal
from typing import Any, TypeVar, get_type_hints

import msgspec

from rules.errors import InvalidInput, Problem
from rules.parameter_notes import NOTES, title_of

Group = TypeVar("Group")

_KINDS = {bool: "true or false", int: "a whole number", float: "a number", Decimal: "a number"}
_SMALLEST_STEP = Decimal("0.000001")


def flatten(group: Any, prefix: str = "") -> dict[str, Any]:
    """Every value by its path, in the order of the dataclasses."""
    values: dict[str, Any] = {}
    for field in fields(group):
        path, value = prefix + field.name, getattr(group, field.name)
        values |= flatten(value, f"{path}.") if is_dataclass(value) else {path: value}
    return values


def differences(before: Any, after: Any) -> dict[str, Any]:
    """The values of `after` that are not those of `before`."""
    old = flatten(before)
    return {path: value for path, value in flatten(after).items() if value != old[path]}


def with_values(group: Group, values: Mapping[str, Any]) -> Group:
    """A copy with some values changed, or a refusal that names the path of each bad one."""
    known = flatten(group)
    problems = [
        Problem("unknown_parameter", f"There is no parameter called “{path}”.", path)
        for path in values
        if path not in known
    ]
    changed = _changed(group, values, "", problems)
    InvalidInput.raise_for(problems)
    return changed


def _changed(group: Any, values: Mapping[str, Any], prefix: str, problems: list[Problem]) -> Any:
    changes = {}
    for field in fields(group):
        path, value = prefix + field.name, getattr(group, field.name)
        if is_dataclass(value):
            changes[field.name] = _changed(value, values, f"{path}.", problems)
        elif path in values:
            try:
                changes[field.name] = _read(values[path], get_type_hints(type(group))[field.name], path)
            except ValueError as error:
                problems.append(_placed(Problem("invalid_parameter", str(error), field.name), prefix))
    try:
        return replace(group, **changes)
    except InvalidInput as refusal:
        problems.extend(_placed(problem, prefix) for problem in refusal.problems)
        return group


def _read(given: Any, kind: Any, path: str) -> Any:
    wanted = "a time of day like 14:00:00, with no offset" if kind is time else _KINDS.get(kind)
    try:
        value = msgspec.convert(given, kind, strict=False)
    except msgspec.ValidationError as error:
        raise ValueError(f"It must be {wanted}." if wanted else f"{error}.") from None
    if isinstance(value, time) and value.tzinfo:
        raise ValueError(f"It must be {wanted}.")
    if kind in (int, float, Decimal):
        note, number = NOTES[path], Decimal(str(value))
        if not (number.is_finite() and note.least <= number <= note.most):
            raise ValueError(f"It must be from {note.least:,} to {note.most:,}.")
        if number % _SMALLEST_STEP:
            raise ValueError("It may have six decimal places at most.")
    return value


def _placed(problem: Problem, prefix: str) -> Problem:
    path = prefix + problem.field if problem.field else prefix.rstrip(".")
    return Problem(problem.code, f"{title_of(path)}: {problem.message}", path)
