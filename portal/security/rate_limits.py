"""Limits on requests from programs, counted for each minute of the clock. Allauth limits sign-in."""

import time
from contextlib import suppress

from django.conf import settings
from django.core.cache import cache
from django.http import HttpRequest, HttpResponse, JsonResponse
from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

from core.api.errors import errors_body
from portal.security.middleware import Handler
from rules.errors import Problem

MINUTE_S = 60
_FOR_PROGRAMS = ("/api/", "/emarket/")


class CallerThrottle(BaseThrottle):
    """A user has one allowance for all of its tokens. Anonymous callers have a smaller one, by address."""

    def allow_request(self, request: Request, view: object) -> bool:
        if request.user.is_authenticated:
            return _is_within_limit("user", request.user.pk)
        return _is_within_limit("anonymous", request.META.get("REMOTE_ADDR"))

    def wait(self) -> int:
        return _seconds_left()


def limit_addresses(get_response: Handler) -> Handler:
    """Counts before any token is looked up, so that requests with a wrong one are limited too."""

    def middleware(request: HttpRequest) -> HttpResponse:
        address = request.META.get("REMOTE_ADDR")
        if not request.path.startswith(_FOR_PROGRAMS) or _is_within_limit("address", address):
            return get_response(request)
        wait_s = _seconds_left()
        problem = Problem("throttled", f"Your address has sent too many requests. Try again in {wait_s} s.")
        return JsonResponse(errors_body(problem), status=429, headers={"Retry-After": str(wait_s)})

    return middleware


def _is_within_limit(kind: str, caller: object) -> bool:
    key = f"requests:{kind}:{caller}:{int(time.time() // MINUTE_S)}"
    count = 1
    if not cache.add(key, count, timeout=2 * MINUTE_S):
        with suppress(ValueError):  # The count was lost between the two calls.
            count = cache.incr(key)
    return count <= settings.API_REQUESTS_A_MINUTE[kind]


def _seconds_left() -> int:
    return MINUTE_S - int(time.time()) % MINUTE_S
