"""Every API error has one shape: `{"errors": [{"code", "field", "row", "message"}]}`."""

from collections.abc import Iterator
from typing import Any

import msgspec
from rest_framework import serializers, status
from rest_framework.exceptions import ErrorDetail
from rest_framework.response import Response
from rest_framework.views import exception_handler, set_rollback

from rules.errors import Conflict, InvalidInput, MissingData, NotAllowed, Problem, Refusal, TooOften

_STATUS: dict[type[Refusal], int] = {
    InvalidInput: status.HTTP_400_BAD_REQUEST,
    NotAllowed: status.HTTP_403_FORBIDDEN,
    Conflict: status.HTTP_409_CONFLICT,
    MissingData: status.HTTP_409_CONFLICT,
    TooOften: status.HTTP_429_TOO_MANY_REQUESTS,
}


class ProblemSerializer(serializers.Serializer):
    code = serializers.CharField(help_text="Names the rule, and does not change.")
    field = serializers.CharField(allow_null=True)
    row = serializers.IntegerField(
        allow_null=True, help_text="The line of a file, or an item's place from 1."
    )
    message = serializers.CharField()


class ErrorsSerializer(serializers.Serializer):
    errors = ProblemSerializer(many=True)  # type: ignore[assignment]


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Refusal):
        set_rollback()
        code = next(code for kind, code in _STATUS.items() if isinstance(error, kind))
        return Response(errors_body(*error.problems), status=code)
    response = exception_handler(error, context)
    if response is not None:
        response.data = errors_body(*_problems(response.data, ()))
    return response


def errors_body(*problems: Problem) -> dict[str, Any]:
    return {"errors": msgspec.to_builtins(problems)}


def _problems(detail: Any, path: tuple[str, ...]) -> Iterator[Problem]:
    """Flatten Django REST framework's nested errors, naming a nested field like `hours.2.start`."""
    if isinstance(detail, dict):
        for key, inner in detail.items():
            yield from _problems(inner, path if key in ("detail", "non_field_errors") else (*path, str(key)))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _problems(inner, path if isinstance(inner, str) else (*path, str(index)))
    else:
        code = detail.code if isinstance(detail, ErrorDetail) else None
        yield Problem(code or "invalid", str(detail), ".".join(path) or None)
