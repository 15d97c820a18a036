"""Guards that every request passes."""

from collections.abc import Callable
from contextlib import suppress
from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.cache import add_never_cache_headers
from django.utils.deprecation import MiddlewareMixin
from django_htmx.http import HttpResponseClientRedirect

from core.api.errors import errors_body
from core.web.request import PortalRequest
from portal.security.queries import lacks_required_second_factor
from portal.security.rate_limits import is_within_limit, seconds_left
from rules.errors import Problem

Handler = Callable[[HttpRequest], HttpResponse]

_FOR_PROGRAMS = ("/api/", "/emarket/")
_OPEN_WHILE_SETTING_UP = {"mfa_activate_totp", "account_reauthenticate", "account_logout"}


def see_past_proxies(get_response: Handler) -> Handler:
    """Each proxy appends its caller to X-Forwarded-For. What comes before our own is the client's say-so."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if proxies := settings.TRUSTED_PROXY_COUNT:
            callers = request.headers.get("X-Forwarded-For", "").split(",")
            with suppress(IndexError, ValueError):
                request.META["REMOTE_ADDR"] = str(ip_address(callers[-proxies].strip()))
        return get_response(request)

    return middleware


def limit_addresses(get_response: Handler) -> Handler:
    """Counts before any token is looked up, so that requests with a wrong one are limited too."""

    def middleware(request: HttpRequest) -> HttpResponse:
        address = request.META.get("REMOTE_ADDR")
        if not request.path.startswith(_FOR_PROGRAMS) or is_within_limit("address", address):
            return get_response(request)
        wait_s = seconds_left()
        problem = Problem("throttled", f"Your address has sent too many requests. Try again in {wait_s} s.")
        return JsonResponse(errors_body(problem), status=429, headers={"Retry-After": str(wait_s)})

    return middleware


def forbid_caching(get_response: Handler) -> Handler:
    """No proxy, disk or Back button may show an offer after signing out. Static files never get here."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        add_never_cache_headers(response)
        return response

    return middleware


class SecondFactorMiddleware(MiddlewareMixin):
    """A signed-in user who must have a second factor can do nothing but set one up."""

    def process_view(self, request: PortalRequest, *_: object) -> HttpResponse | None:
        if (
            not request.user.is_authenticated
            or (request.resolver_match and request.resolver_match.view_name in _OPEN_WHILE_SETTING_UP)
            or not lacks_required_second_factor(request.user)
        ):
            return None
        if request.path.startswith("/api/"):
            problem = Problem("second_factor_required", "Set up a second factor in the portal first.")
            return JsonResponse(errors_body(problem), status=403)
        url = reverse("mfa_activate_totp")
        return HttpResponseClientRedirect(url) if request.htmx else redirect(url)
