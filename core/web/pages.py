"""The steps that most views take: check the role, find a visible object, and render."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date
from functools import wraps
from typing import Any, TypeVar

from django.contrib import messages
from django.core.exceptions import BadRequest, PermissionDenied
from django.db.models import Model, QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from core.models import Market, Permission
from core.scoping import visible_to
from core.web.converters import DateConverter
from core.web.downloads import table_download
from core.web.request import PortalRequest, actor_of, enter_market, today
from core.web.tables import Table
from rules.errors import NotAllowed, Refusal

Row = TypeVar("Row", bound=Model)
View = Callable[..., HttpResponse]


def requires(*any_of: Permission) -> Callable[[View], View]:
    """Keep a page from roles that have no use for it. Services check again before they write."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: PortalRequest, *args: Any, **kwargs: Any) -> HttpResponse:
            try:
                actor_of(request).require(*any_of)
            except NotAllowed as refusal:
                raise PermissionDenied(str(refusal)) from refusal
            return view(request, *args, **kwargs)

        return guarded

    return decorate


def find(request: PortalRequest, rows: QuerySet[Row], **lookup: Any) -> Row:
    """One object that the user may read, or a 404. If it has a `market`, the page is shown in it."""
    row = get_object_or_404(visible_to(request.user, rows), **lookup)
    if isinstance(market := getattr(row, "market", None), Market):
        enter_market(request, market)
    return row


def render_page(request: PortalRequest, template: str, context: dict[str, Any]) -> HttpResponse:
    """Render a page or, given `?export=NAME.csv` or `.xlsx`, send the whole of one of its tables."""
    if export := request.GET.get("export"):
        return table_download([value for value in context.values() if isinstance(value, Table)], export)
    form = context.get("form")
    was_refused = request.method == "POST" and form is not None and form.errors and not request.htmx
    return render(request, template, context, status=400 if was_refused else 200)


def chosen_day(request: PortalRequest, default: date | None = None) -> date:
    """The day in `?date=`, else the default, else today."""
    if not (text := request.GET.get("date")):
        return default or today(request)
    try:
        return DateConverter().to_python(text)
    except ValueError:
        raise BadRequest("The date must be written like 2026-05-01, in the years 2000 to 2099.") from None


def chosen_id(request: PortalRequest, name: str) -> int | None:
    """The id in a query parameter, if there is one."""
    if not (text := request.GET.get(name)):
        return None
    if not (text.isascii() and text.isdigit()):
        raise BadRequest(f"The {name} must be given by its number.")
    return int(text[:20])


@contextmanager
def refusals_as_messages(request: PortalRequest) -> Iterator[None]:
    """For a button with no form to hold its errors: show them at the top of the next page."""
    try:
        yield
    except NotAllowed as refusal:
        raise PermissionDenied(str(refusal)) from refusal
    except Refusal as refusal:
        for problem in refusal.problems:
            messages.error(request, problem.message)
