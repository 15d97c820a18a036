"""Gunicorn's settings: `gunicorn portal.wsgi --config python:portal.operations.gunicorn`."""

import os

workers = int(os.environ.get("WEB_CONCURRENCY", 2))
worker_class = "gthread"
threads = 8
# Loading before the fork means that a missing setting stops the server, with one message.
preload_app = True
control_socket_disable = True

logconfig_dict = {
    "formatters": {"json": {"()": "portal.operations.log_formats.JsonFormatter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    # The portal logs each request itself, without its query.
    "loggers": {"gunicorn.error": {"level": "INFO"}, "gunicorn.access": {"level": "WARNING"}},
}
