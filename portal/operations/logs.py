"""A request ID for each request, which its log lines, its reply and its jobs all carry."""

import logging
import re
import time
import uuid
from collections.abc import Callable
from typing import Any

from django.http import HttpRequest, HttpResponse

from core.services.jobs import current_job, current_request_id, request_id

logger = logging.getLogger(__name__)

Handler = Callable[[HttpRequest], HttpResponse]
HEADER = "X-Request-ID"
_USABLE_ID = re.compile(r"[A-Za-z0-9_.-]{8,64}")
_RESET_KEY = re.compile(r"(?<=/reset/key/).+")


def name_requests_and_jobs() -> None:
    """Have every log record say which request and job it was written for."""
    make_record = logging.getLogRecordFactory()

    def make_named_record(*args: Any, **kwargs: Any) -> logging.LogRecord:
        record, job = make_record(*args, **kwargs), current_job.get()
        record.request_id = current_request_id()
        record.job_id = job.pk if job else None
        return record

    logging.setLogRecordFactory(make_named_record)


def log_requests(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        given, started = request.headers.get(HEADER, ""), time.monotonic()
        named = request_id.set(given if _USABLE_ID.fullmatch(given) else uuid.uuid4().hex)
        try:
            response = get_response(request)
            response[HEADER] = request_id.get()
            if logger.isEnabledFor(logging.INFO):
                _log(request, response, time.monotonic() - started)
            return response
        finally:
            request_id.reset(named)

    return middleware


def _log(request: HttpRequest, response: HttpResponse, duration_s: float) -> None:
    """Queries and bodies are left out, because they may hold an offer."""
    path = _RESET_KEY.sub("…", request.get_full_path().partition("?")[0])
    # After a server error, finding the user may need the very database that has just failed.
    user = getattr(request, "user", None) if response.status_code < 500 else None
    details = {
        "method": request.method,
        "path": path,
        "status": response.status_code,
        "duration_ms": round(1000 * duration_s),
        "user_id": user.pk if user else None,
        "address": request.META.get("REMOTE_ADDR"),
    }
    logger.info("%s %s %s", request.method, path, response.status_code, extra=details)
