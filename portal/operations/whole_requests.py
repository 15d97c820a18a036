"""Holds a request back until all of it has arrived.

An offer is judged by the clock when Django gets it. gunicorn hands a request over after its headers, so a
sender could otherwise open one before a deadline and decide its content later. waitress waits by itself.
"""

import shutil
from collections.abc import Iterable
from tempfile import SpooledTemporaryFile
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.core.handlers.wsgi import LimitedStream

from core.files.limits import MAX_BYTES

IN_MEMORY_BYTES = 1_000_000
# The largest file, with room for the form around it.
LARGEST_BODY_BYTES = MAX_BYTES + IN_MEMORY_BYTES


def with_whole_requests(application: WSGIApplication) -> WSGIApplication:
    def wait_for_body(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        stated = environ.get("CONTENT_LENGTH", "")
        if not stated.isdecimal() or not int(stated):
            return application(environ, start_response)
        if int(stated) > LARGEST_BODY_BYTES:
            start_response("413 Content Too Large", [("Content-Type", "text/plain")])
            return [f"A request may hold at most {MAX_BYTES:,} bytes. Split the file.\n".encode()]
        with SpooledTemporaryFile(IN_MEMORY_BYTES) as body:
            shutil.copyfileobj(LimitedStream(environ["wsgi.input"], int(stated)), body)
            body.seek(0)
            return application(environ | {"wsgi.input": body}, start_response)

    return wait_for_body
