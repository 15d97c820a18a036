"""Liveness, readiness and metrics for an orchestrator, and the reply when the portal cannot work."""

import sys
from collections.abc import Callable

from django.conf import settings
from django.db import Error, InterfaceError, OperationalError, connection
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.migrations.executor import MigrationExecutor
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import path
from django.utils import timezone
from django.utils.crypto import constant_time_compare
from django.views import defaults
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from core.api.errors import errors_body
from core.models import Market
from portal.operations import metrics
from rules.errors import MissingData, Problem

Handler = Callable[[HttpRequest], HttpResponse]

# Reading the migrations is slow, and a database does not fall behind the code that is running on it.
_found_migrated: set[str] = set()


def require_database() -> None:
    """For a command: say that the database cannot be reached, without a traceback."""
    try:
        connection.ensure_connection()
    except OperationalError as error:
        raise MissingData.because("no_database", f"The database does not answer: {error}") from error


def is_migrated(database: BaseDatabaseWrapper) -> bool:
    executor = MigrationExecutor(database)
    return not executor.migration_plan(executor.loader.graph.leaf_nodes())


def live(request: HttpRequest) -> HttpResponse:
    """The process answers. Restarting it would not cure a database that is down, so none is asked."""
    return _text("ok")


def ready(request: HttpRequest) -> HttpResponse:
    """Offers can be taken. They need no broker, so the broker is left to the metrics."""
    try:
        if connection.alias not in _found_migrated and not is_migrated(connection):
            return _text("The database is not migrated. Run `regportal setup`.", 503)
        _found_migrated.add(connection.alias)
        if not Market.objects.exists():
            return _text("There is no market yet. Run `regportal setup`.", 503)
    except Error:
        return _text("The database does not answer.", 503)
    return _text("ok")


def scrape(request: HttpRequest) -> HttpResponse:
    if not settings.METRICS_TOKEN:
        return _text("Set METRICS_TOKEN to switch the metrics on.", 404)
    if not constant_time_compare(
        request.headers.get("Authorization", ""), f"Bearer {settings.METRICS_TOKEN}"
    ):
        return _text("Send the metrics token as a bearer token.", 401, **{"WWW-Authenticate": "Bearer"})
    return HttpResponse(metrics.exposition(timezone.now()), metrics.CONTENT_TYPE)


urlpatterns = [
    path("livez", never_cache(require_safe(live)), name="live"),
    path("healthz", never_cache(require_safe(ready)), name="health"),
    path("metrics", never_cache(require_safe(scrape)), name="metrics"),
]


def answer_probes(get_response: Handler) -> Handler:
    """Probes come by plain HTTP to a container's own address, so they skip the other middleware."""
    views = {f"/{route.pattern}": route.callback for route in urlpatterns}
    return lambda request: views.get(request.path_info, get_response)(request)


def server_error(request: HttpRequest) -> HttpResponse:
    is_passing = isinstance(sys.exception(), InterfaceError | OperationalError)
    if not request.path.startswith("/api/"):
        response: HttpResponse = defaults.server_error(request)
    elif is_passing:
        message = "The database did not answer. See whether the request took effect, and then send it again."
        response = JsonResponse(errors_body(Problem("unavailable", message)))
    else:
        message = "Something went wrong on the server. Its log has the details under this X-Request-ID."
        response = JsonResponse(errors_body(Problem("internal_error", message)))
    response.status_code = 503 if is_passing else 500
    if is_passing:
        response["Retry-After"] = "5"
    return response


def _text(line: str, status: int = 200, **headers: str) -> HttpResponse:
    return HttpResponse(f"{line}\n", "text/plain", status, headers=headers)
