from typing import Any

from rest_framework.pagination import CursorPagination


class Paging(CursorPagination):
    """Cursors cost the same on any page, and never repeat a row when new ones arrive."""

    page_size = 200
    page_size_query_param = "page_size"
    max_page_size = 1000

    def get_ordering(self, request: Any, queryset: Any, view: Any) -> tuple[str, ...]:
        return view.ordering
