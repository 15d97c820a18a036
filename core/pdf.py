"""PDFs, rendered by WeasyPrint from templates."""

from collections.abc import Callable
from threading import Lock
from typing import Any

from django.contrib.staticfiles import finders
from django.template.loader import render_to_string

from core.models import StoredPdf

# Pango's font handling is not safe to share between threads.
_rendering = Lock()


def render_pdf(template: str, context: dict[str, Any]) -> bytes:
    """Nothing is fetched: the stylesheet is handed over, and charts are `data:` URLs."""
    from weasyprint import CSS, HTML, URLFetcher  # noqa: PLC0415  (slow to load)

    fetcher = URLFetcher(allowed_protocols={"data"})
    page = HTML(string=render_to_string(template, context), url_fetcher=fetcher)
    with _rendering:
        return page.write_pdf(stylesheets=[CSS(filename=finders.find("css/pdf.css"), url_fetcher=fetcher)])


def keep_pdf(key: str, render: Callable[[], bytes]) -> bytes:
    """Render an issued document the first time it is asked for, and give the same bytes ever after."""
    stored = StoredPdf.objects.filter(key=key).first()
    if stored is None:
        stored, _ = StoredPdf.objects.get_or_create(key=key, defaults={"content": render()})
    return bytes(stored.content)
