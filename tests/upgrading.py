"""`python -m tests.upgrading REF…` checks that the present code keeps what each earlier commit issued."""

import json
import subprocess
import sys
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.error import HTTPError

from tests.running import clean_environment, serving

PRESENT = Path(__file__).parents[1]
DEMO_DAY = "2025-11-02"  # The clocks go back, so it has 25 hours.
ISSUED = ("statements", "monthly-statements", "audit-reports")
MOST_SHOWN = 50


def export(ref, folder):
    archive = subprocess.run(["git", "archive", ref, "--"], cwd=PRESENT, stdout=subprocess.PIPE, check=False)
    if archive.returncode:
        sys.exit(f"{ref} is not a commit of this repository. A shallow clone may have to fetch it first.")
    folder.mkdir()
    subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)


def portal(code, data, *command):
    """A portal that runs the code in one folder, on the data in another, which it first migrates."""
    # With a broker named, the server runs no schedule of its own, so nothing is issued while it is read.
    environment = clean_environment(PYTHONPATH=str(code), CELERY_BROKER_URL="memory://")
    return serving(*command, "--data-dir", data, cwd=code, env=environment)


def record(server, token):
    """Every version of every issued document, by its route. Asking for a PDF is what stores it."""
    found = {}
    for kind in ISSUED:
        for row in server.everything(f"/api/v1/{kind}/?history=true", token):
            route = f"{kind}/{row['id']}/"
            found[route] = server.json(f"/api/v1/{route}", token)
            found[f"{route}pdf/"] = sha256(server.fetch(f"/api/v1/{route}pdf/", token)).hexdigest()
    return found


def differences(before, after):
    """What was lost, changed or newly issued. A field that the present API adds is not a difference."""
    return [*_changes(before, after, ()), *(f"{route} is new" for route in after if route not in before)]


def _changes(before, after, path):
    if isinstance(before, dict) and isinstance(after, dict):
        for key, value in before.items():
            if key in after:
                yield from _changes(value, after[key], (*path, key))
            else:
                yield f"{' '.join((*path, key))} is gone"
    elif isinstance(before, list) and isinstance(after, list):
        if len(before) != len(after):
            yield f"{' '.join(path)} had {len(before)} items, and has {len(after)}"
        for place, pair in enumerate(zip(before, after, strict=False), 1):
            yield from _changes(*pair, (*path, str(place)))
    elif before != after:
        yield f"{' '.join(path)} was {before!r}, and is {after!r}"


def count_lines(recorded):
    return sum(len(each.get("lines", ())) for each in recorded.values() if isinstance(each, dict))


def compare(before, server, token):
    """How a running portal departs from its record."""
    if not count_lines(before):
        return ["The old portal issued no statement with lines, so there is nothing to compare"]
    try:
        return differences(before, record(server, token))
    except HTTPError as error:
        return [f"{error.url} answers {error.code}"]


def check(ref):
    with TemporaryDirectory(prefix="regportal-upgrade-") as scratch:
        code, data = Path(scratch, "code"), Path(scratch, "data")
        export(ref, code)
        print(f"Building a market with {ref}.", flush=True)
        with portal(code, data, "demo", "--day", DEMO_DAY) as server:
            token = json.loads((data / "demo-credentials.json").read_text())["staff"]["token"]
            before = record(server, token)
        with portal(PRESENT, data, "serve") as server:
            found = compare(before, server, token)
    for difference in found[:MOST_SHOWN]:
        print(difference)
    lines = count_lines(before)
    print(f"{ref}: {len(found)} differences in {len(before) // 2} documents, their PDFs and {lines} lines.")
    return not found


if __name__ == "__main__":
    passed = [check(ref) for ref in sys.argv[1:]]
    sys.exit(not all(passed))
