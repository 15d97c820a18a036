"""Reading a JSON body, so that no route meets a value that a database or a reply cannot hold."""

from collections.abc import Iterator, Mapping
from typing import IO, Any

import msgspec
from rest_framework import parsers
from rest_framework.exceptions import ParseError

from rules.errors import InvalidInput, Problem

DEEPEST = 20


class JsonParser(parsers.JSONParser):
    """Unlike the standard library, msgspec refuses half a surrogate pair and numbers such as `1e999`."""

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        try:
            body = msgspec.json.decode(stream.read())
        except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
            raise ParseError(f"The body must be JSON in UTF-8. {error}.") from error
        if not isinstance(body, dict):
            raise ParseError("The body must be a JSON object.", "invalid")
        InvalidInput.raise_for(_problems(body, ()))
        return body


def _problems(value: dict[str, Any] | list[Any], path: tuple[str | int, ...]) -> Iterator[Problem]:
    if len(path) > DEEPEST:
        raise ParseError(f"The body is nested more than {DEEPEST} deep.")
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
        if (isinstance(key, str) and "\0" in key) or (isinstance(inner, str) and "\0" in inner):
            field = ".".join(map(str, (*path, key)))
            yield Problem("null_characters_not_allowed", "Null characters are not allowed.", field)
        elif isinstance(inner, dict | list):
            yield from _problems(inner, (*path, key))
