"""Every list is `{"next", "previous", "results"}`, whether its rows are stored or worked out."""

from collections.abc import Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.db import DataError
from rest_framework import exceptions, serializers
from rest_framework.pagination import Cursor, CursorPagination

from rules.errors import InvalidInput


class Paging(CursorPagination):
    """Cursors cost the same on any page, and never repeat a row when new ones arrive."""

    page_size = 200
    page_size_query_param = "page_size"
    max_page_size = 1000
    # A cursor counts its way through rows that tie, such as perfect scores. A low cap would loop for ever.
    offset_cutoff = 2**31
    cursor_query_description = "Marks the page. Take it from `next` or `previous`."
    page_size_query_description = f"The default is {page_size}, and the most is {max_page_size}."

    def get_ordering(self, request: Any, queryset: Any, view: Any) -> tuple[str, ...]:
        return view.ordering

    def get_page_size(self, request: Any) -> int:
        asked = request.query_params.get(self.page_size_query_param) or self.page_size
        try:
            return min(serializers.IntegerField(min_value=1).run_validation(asked), self.max_page_size)
        except exceptions.ValidationError as error:
            raise exceptions.ValidationError({self.page_size_query_param: error.detail}) from error

    def decode_cursor(self, request: Any) -> Cursor | None:
        try:
            return super().decode_cursor(request)
        except exceptions.NotFound as error:
            raise _bad_cursor() from error

    def paginate_queryset(self, queryset: Any, request: Any, view: Any = None) -> list[Any] | None:
        try:
            return super().paginate_queryset(queryset, request, view)
        except (ValidationError, ValueError, OverflowError, DataError) as error:
            # The position inside a cursor is first read when it meets its column.
            if self.cursor_query_param not in request.query_params:
                raise
            raise _bad_cursor() from error

    def cut(self, rows: Sequence[Any], request: Any) -> dict[str, Any]:
        """The page that a request asks for, of rows that were worked out and are already in order."""
        self.base_url, size = request.build_absolute_uri(), self.get_page_size(request)
        first = cursor.offset if (cursor := self.decode_cursor(request)) else 0
        following, earlier = Cursor(first + size, False, None), Cursor(max(first - size, 0), False, None)
        return {
            "next": self.encode_cursor(following) if following.offset < len(rows) else None,
            "previous": self.encode_cursor(earlier) if first else None,
            "results": rows[first : first + size],
        }

    def get_paginated_response_schema(self, schema: dict[str, Any]) -> dict[str, Any]:
        link = {"type": "string", "format": "uri", "nullable": True}
        return {
            "type": "object",
            "required": ["next", "previous", "results"],
            "properties": {"next": link, "previous": link.copy(), "results": schema},
        }

    def get_schema_operation_parameters(self, view: Any) -> list[dict[str, Any]]:
        cursor, size = super().get_schema_operation_parameters(view)
        return [cursor, size | {"schema": {"type": "integer", "minimum": 1}}]


def _bad_cursor() -> InvalidInput:
    message = "This cursor cannot be read. Follow `next` as it is given, or leave the cursor out."
    return InvalidInput.because("bad_cursor", message, "cursor")
