"""Limits on requests from programs, counted for each minute of the clock. Allauth limits sign-in."""

import time
from contextlib import suppress

from django.conf import settings
from django.core.cache import cache
from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

MINUTE_S = 60


class CallerThrottle(BaseThrottle):
    """A user has one allowance for all of its tokens. Anonymous callers have a smaller one, by address."""

    def allow_request(self, request: Request, view: object) -> bool:
        if request.user.is_authenticated:
            return is_within_limit("user", request.user.pk)
        return is_within_limit("anonymous", request.META.get("REMOTE_ADDR"))

    def wait(self) -> int:
        return seconds_left()


def is_within_limit(kind: str, caller: object) -> bool:
    """Count one more request."""
    key = f"requests:{kind}:{caller}:{int(time.time() // MINUTE_S)}"
    count = 1
    if not cache.add(key, count, timeout=2 * MINUTE_S):
        with suppress(ValueError):  # The count was lost between the two calls.
            count = cache.incr(key)
    return count <= settings.API_REQUESTS_A_MINUTE[kind]


def seconds_left() -> int:
    return MINUTE_S - int(time.time()) % MINUTE_S
