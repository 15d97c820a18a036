"""Responses that the browser saves as files."""

from collections.abc import Iterable, Sequence
from typing import Any

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify

from core.files.writing import to_csv, to_xlsx
from core.web.refusals import NoSuchPage
from core.web.tables import Table

CONTENT_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "pdf": "application/pdf",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_WRITERS = {"csv": to_csv, "xlsx": to_xlsx}


def download(content: bytes, name: str, extension: str) -> HttpResponse:
    disposition = content_disposition_header(True, f"{slugify(name, allow_unicode=True)}.{extension}")
    headers = {"Content-Disposition": disposition, "Cache-Control": "private, no-store"}
    return HttpResponse(content, CONTENT_TYPES[extension], headers=headers)


def spreadsheet(
    headings: Sequence[str], rows: Iterable[Sequence[Any]], name: str, extension: str
) -> HttpResponse:
    if extension not in _WRITERS:
        raise NoSuchPage("A table is exported as csv or xlsx.")
    return download(_WRITERS[extension](headings, rows), name, extension)


def table_download(tables: Iterable[Table], file_name: str) -> HttpResponse:
    name, _, extension = file_name.rpartition(".")
    for table in tables:
        if table.name == name:
            return spreadsheet(
                [column.heading for column in table.columns], table.exported_rows(), name, extension
            )
    raise NoSuchPage("This page has no such table.")
