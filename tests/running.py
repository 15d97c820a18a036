"""The `regportal` command as a process of its own, and a small client for what it serves."""

import json
import os
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

REGPORTAL = [sys.executable, "-m", "portal"]
_SETTINGS = ("DJANGO_SETTINGS_MODULE", "DATABASE_URL", "CELERY_BROKER_URL", "CACHE_URL", "REGPORTAL_DATA_DIR")


def clean_environment(**extra):
    # Without bytecode, every process would compile the whole project again.
    dropped = (*_SETTINGS, "PYTHONDONTWRITEBYTECODE")
    return {name: value for name, value in os.environ.items() if name not in dropped} | extra


def run_command(*arguments, command=REGPORTAL, **options):
    options = {"env": clean_environment(), "capture_output": True, "text": True, "timeout": 600, **options}
    return subprocess.run([*command, *map(str, arguments)], check=False, **options)


def succeeded(result):
    assert result.returncode == 0, result.stderr
    return result.stdout


def wait_for(condition, seconds=120):
    """The first true value that `condition()` gives."""
    give_up_at = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < give_up_at, "Waited too long."
        time.sleep(0.2)
    return value


class Server:
    def __init__(self, process, url, output, headers=()):
        self.process, self.url, self.output, self.headers = process, url, output, dict(headers)

    def open(self, path, token=None, body=None, headers=()):
        headers = {"Content-Type": "application/json", **self.headers, **dict(headers)}
        if token:
            headers["Authorization"] = f"Token {token}"
        # The portal's own links may name the proxy that it is behind.
        url = self.url + re.sub(r"^https?://[^/]+", "", path)
        data = body if body is None or isinstance(body, bytes) else json.dumps(body).encode()
        request = Request(url, data, headers)
        return build_opener(ProxyHandler({})).open(request, timeout=120)

    def fetch(self, path, token=None, body=None):
        with self.open(path, token, body) as response:
            return response.read()

    def status(self, path, token=None, body=None):
        """The reply's status, or None if nothing is listening."""
        try:
            with self.open(path, token, body) as response:
                return response.status
        except HTTPError as error:
            return error.code
        except OSError:
            return None

    def json(self, path, token=None, body=None):
        return json.loads(self.fetch(path, token, body))

    def everything(self, path, token=None):
        """Every result of a list, page after page."""
        page = self.json(path, token)
        return page["results"] + (self.everything(page["next"], token) if page["next"] else [])

    def finished(self, job, token):
        return wait_for(lambda: (now := self.json(job["url"], token))["finished_at"] and now)


@contextmanager
def serving(*arguments, command=REGPORTAL, **options):
    """Run `demo` or `serve` on a free port until the block ends."""
    options = {"env": clean_environment(), "stdout": subprocess.PIPE, "text": True, **options}
    with subprocess.Popen([*command, *map(str, arguments), "--port", "0"], **options) as process:
        try:
            output = ""
            while not (found := re.search(r"The portal is at (\S+)/ ", output)):
                line = process.stdout.readline()
                assert line, f"The server stopped after printing:\n{output}"
                output += line
            yield Server(process, found[1], output)
        finally:
            process.terminate()
