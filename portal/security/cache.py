"""A cache that outlives Redis, so that an outage neither stops offers nor lifts the rate limits."""

import logging
import time
from functools import partialmethod
from typing import Any

from django.core.cache.backends.base import BaseCache
from django.core.cache.backends.locmem import LocMemCache
from django.core.cache.backends.redis import RedisCache
from redis import RedisError

logger = logging.getLogger(__name__)

TIMEOUT_S = 0.5
LEAVE_ALONE_S = 5

# Django makes a cache object for each thread, and what one learns should spare the others the wait.
_down_until: dict[str, float] = {}


class RedisOrMemoryCache(BaseCache):
    """Redis while it answers, and this process's memory while it does not."""

    def __init__(self, url: str, params: dict[str, Any]) -> None:
        super().__init__(params)
        timeouts = {"socket_connect_timeout": TIMEOUT_S, "socket_timeout": TIMEOUT_S}
        self._url = url
        self._redis = RedisCache(url, {**params, "OPTIONS": timeouts})
        self._memory = LocMemCache(url, {**params, "OPTIONS": {"MAX_ENTRIES": 100_000}})

    def _call(self, method: str, *args: Any, **kwargs: Any) -> Any:
        if time.monotonic() >= _down_until.get(self._url, 0):
            try:
                return getattr(self._redis, method)(*args, **kwargs)
            except RedisError as error:
                logger.warning("The cache is down, so each process keeps its own counts: %s", error)
                _down_until[self._url] = time.monotonic() + LEAVE_ALONE_S
        return getattr(self._memory, method)(*args, **kwargs)

    add: Any = partialmethod(_call, "add")
    get: Any = partialmethod(_call, "get")
    set: Any = partialmethod(_call, "set")
    incr: Any = partialmethod(_call, "incr")
    touch: Any = partialmethod(_call, "touch")
    delete: Any = partialmethod(_call, "delete")
