"""The error pages. Under `/api/` they answer in the API's one error shape."""

from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

from core.api.errors import errors_body
from core.web.refusals import NoSuchPage
from rules.errors import Problem


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    is_ours = isinstance(exception, BadRequest)
    return _error(
        request, 400, "bad_request", str(exception) if is_ours else "The request could not be read."
    )


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _error(request, 403, "not_allowed", str(exception) or "Your role may not open this page.")


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    usual = "There is nothing at this address, or it is not yours to see."
    return _error(request, 404, "not_found", str(exception) if isinstance(exception, NoSuchPage) else usual)


def _error(request: HttpRequest, status: int, code: str, message: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse(errors_body(Problem(code, message)), status=status)
    title = {400: "That did not work", 403: "Not for your role", 404: "Not found"}[status]
    return render(request, "portal/error.html", {"title": title, "message": message}, status=status)
