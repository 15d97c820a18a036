"""What `demo` and `serve` share: a migrated database, and a server on loopback."""

import argparse
import os
import signal
import socket
import sys

import waitress
from django.conf import settings
from django.core.management import call_command
from django.core.wsgi import get_wsgi_application
from django.db import connection

from portal import data_dir, embedded
from portal.operations.health import is_migrated, require_database
from portal.operations.whole_requests import LARGEST_BODY_BYTES
from rules.errors import InvalidInput

HOST = "127.0.0.1"


def add_port_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=int, default=8000, metavar="P", help="the port (default: %(default)s)")


def migrate() -> None:
    """Take the data folder, so that no running server has its database changed under it, and migrate."""
    data_dir.claim(settings.DATA_DIR)
    require_database()
    call_command("migrate", verbosity=0, interactive=False)


def catch_up() -> None:
    """For a command that may run beside a server: migrate only if the database is behind."""
    require_database()
    if not is_migrated(connection):
        migrate()


def claim_port(port: int) -> socket.socket:
    """Take the port before any long work, so that a clash is reported at once."""
    listener = socket.socket()
    listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((HOST, port))
    except (OSError, OverflowError) as error:
        listener.close()
        raise InvalidInput.because(
            "port_unusable", f"Port {port} cannot be used ({error}).", "--port"
        ) from error
    return listener


def serve(listener: socket.socket) -> None:
    """Serve until interrupted."""
    url = f"http://{HOST}:{listener.getsockname()[1]}"
    settings.PORTAL_URL = settings.PORTAL_URL if "PORTAL_URL" in os.environ else url
    server = waitress.create_server(
        get_wsgi_application(),
        sockets=[listener],
        threads=8,
        max_request_body_size=LARGEST_BODY_BYTES,
        clear_untrusted_proxy_headers=not settings.TRUSTED_PROXY_COUNT,
    )
    if settings.EMBEDDED:
        embedded.start()
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    print(f"\nThe portal is at {url}/ with its data in {settings.DATA_DIR}. Ctrl-C stops it.", flush=True)
    server.run()
