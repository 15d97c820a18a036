"""The published data that lies beside the checkout. It is required in CI and optional elsewhere."""

import os
from pathlib import Path

import pytest

SHARED = Path(os.environ.get("REGPORTAL_SHARED", Path(__file__).resolve().parents[2] / "shared"))


def shared_file(name):
    """The path of a file such as `data/pjm/regd_2020-07-16.csv`. Call it inside a test or fixture."""
    path = SHARED / name
    if not path.exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{path} is not there.")
    return path
