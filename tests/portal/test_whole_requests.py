from io import BytesIO

from portal.operations.whole_requests import with_whole_requests


def send(body, stated):
    """What the application read, how much had arrived before it was called, and any status set."""
    wire, seen = BytesIO(body), {}

    def application(environ, start_response):
        seen.update(arrived=wire.tell(), body=environ["wsgi.input"].read())
        return []

    environ = {"CONTENT_LENGTH": str(stated), "wsgi.input": wire}
    with_whole_requests(application)(environ, lambda status, headers: seen.update(status=status))
    return seen


def test_the_portal_is_called_only_once_the_whole_body_has_arrived():
    body = b"offer" * 400_000

    assert send(body + b"the next request", len(body)) == {"arrived": len(body), "body": body}


def test_a_body_past_the_limit_is_refused_unread():
    assert send(b"x", 10**9) == {"status": "413 Content Too Large"}
