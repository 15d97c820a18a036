"""The checks that reserve pages begin with."""

from functools import wraps
from typing import Any

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpResponse, QueryDict

from core.models import Permission
from core.web.pages import Row, View, find
from core.web.refusals import NoSuchPage
from core.web.request import PortalRequest, posted


def in_reserve_market(view: View) -> View:
    """For a page of the current market, which exists only if that has reserves."""

    @wraps(view)
    def guarded(request: PortalRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        _check_reserves(request)
        return view(request, *args, **kwargs)

    return guarded


def find_in_reserves(request: PortalRequest, rows: QuerySet[Row], **lookup: Any) -> Row:
    """As `find`, for an object whose page exists only if its market has reserves."""
    row = find(request, rows, **lookup)
    _check_reserves(request)
    return row


def staff_post(request: PortalRequest) -> QueryDict | None:
    """What binds a form on a page that the market monitor may read, and only staff may post to."""
    if request.method == "POST" and not request.user.can(Permission.OPERATE):
        raise PermissionDenied(f"Your role may not {Permission.OPERATE}.")
    return posted(request)


def _check_reserves(request: PortalRequest) -> None:
    if not request.market.has_reserves:
        raise NoSuchPage(f"{request.market} has no reserve markets. Choose another market at the top.")
