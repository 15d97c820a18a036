"""A reader who tries a page's examples in order, in one folder. The words after a fence say how.

| Fence | The block is |
|---|---|
| `sh`, `python` | Run, and must succeed. |
| `console` | Commands after `$ `, each with all that it prints. A line of `...` stands for any lines. |
| `csv offers.csv` | Saved under that name, whatever its language. |
| `json POST offers/ as trader` | Sent to the API, and must succeed, unless `gives 400` follows. |
| `json reply` | The last reply. |
| `text` | Only read: a formula, or what is typed into a form. |
"""

import json
import os
import re
import sys
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

from tests.running import clean_environment, run_command

REQUEST = re.compile(r"json (POST|PUT|PATCH) (\S+) as (\w+)(?: gives (\d+))?")
FILE = re.compile(r"\w+ (\S+\.\w+)")
COMMAND_AND_OUTPUT = re.compile(r"^\$ ((?:.*\\\n)*.*\n)((?:(?!\$ ).*\n)*)", re.MULTILINE)


class Reader:
    """`tokens` holds an API token for each user of the portal at `url`, where there is one."""

    def __init__(self, folder, monkeypatch, url="", tokens=()):
        self.folder, self.url, self.tokens, self.reply = folder, url, dict(tokens), None
        # Left to itself, curl takes a refusal for a success.
        (folder / ".curlrc").write_text("fail-with-body\nsilent\nshow-error\n")
        variables = {
            "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
            "CURL_HOME": str(folder),
            "no_proxy": "localhost",
            "PORTAL": url,
            "TOKEN": self.tokens.get("trader", ""),
            "STAFF_TOKEN": self.tokens.get("staff", ""),
        }
        for name, value in variables.items():
            monkeypatch.setenv(name, value)
        monkeypatch.chdir(folder)
        monkeypatch.syspath_prepend(folder)

    def follow(self, block):
        if block.info == "sh":
            self._shell(block, block.text)
        elif block.info == "console":
            self._console(block)
        elif block.info == "python":
            # In this process, so that it shares the portal's clock.
            exec(compile(block.text, str(block), "exec"), {"__name__": "__main__"})
        elif block.info == "json reply":
            assert self.reply == json.loads(block.text), f"{block} is not the reply, {self.reply}"
        elif request := REQUEST.fullmatch(block.info):
            self._send(block, *request.groups())
        elif file := FILE.fullmatch(block.info):
            (self.folder / file[1]).write_text(block.text, encoding="utf-8")
        else:
            assert block.info == "text", f"{block} needs one of the fences in tests/manual/reader.py."

    def _shell(self, block, script):
        done = run_command(script, command=["bash", "-euo", "pipefail", "-c"], env=clean_environment())
        assert done.returncode == 0, f"{block} failed:\n{done.stdout}{done.stderr}"
        return done.stdout

    def _console(self, block):
        assert block.text.startswith("$ "), f"{block} must begin with a command."
        for command, shown in COMMAND_AND_OUTPUT.findall(block.text):
            printed = self._shell(block, f"exec 2>&1\n{command}")
            assert is_shown_by(printed, shown), f"{block} does not show what is printed:\n{printed}"

    def _send(self, block, method, route, user, status):
        headers = {"Authorization": f"Token {self.tokens[user]}", "Content-Type": "application/json"}
        request = Request(f"{self.url}/api/v1/{route}", block.text.encode(), headers, method=method)
        try:
            response = build_opener(ProxyHandler({})).open(request, timeout=120)
        except HTTPError as refusal:
            response = refusal
        with response:
            self.reply = json.load(response)
        is_expected = response.status == int(status) if status else response.status < 300
        assert is_expected, f"{block} got {response.status}: {self.reply}"


def is_shown_by(printed, shown):
    r"""Whether the lines are the same, but for spaces at their ends.

    >>> [is_shown_by("a \nb\nc\n", shown) for shown in ("a\n...\n", "a\n...\nb\n", "a\nb\n", "a\nb\nc")]
    [True, False, False, True]
    """
    pattern = "".join(
        r"(?:.*\n)*" if line == "..." else re.escape(line.rstrip()) + r" *\n" for line in shown.splitlines()
    )
    return bool(re.fullmatch(pattern, printed if printed.endswith("\n") or not printed else f"{printed}\n"))
