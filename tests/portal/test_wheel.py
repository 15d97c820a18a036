"""The wheel, unpacked and run away from the checkout, with this environment's libraries."""

import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import pytest

from tests.portal.test_demo import tokens
from tests.running import clean_environment, serving
from tests.world import pdf_text

CHECKOUT = Path(__file__).parents[2]


@pytest.mark.standalone
def test_the_wheel_carries_all_that_the_demo_needs(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=CHECKOUT, check=True
    )
    [wheel] = tmp_path.glob("*.whl")
    zipfile.ZipFile(wheel).extractall(tmp_path / "site")
    # Without `site`, Python does not read the file that points an editable install at the checkout.
    environment = clean_environment(PYTHONPATH=f"{tmp_path / 'site'}:{sysconfig.get_path('purelib')}")
    command = [sys.executable, "-S", "-m", "portal"]

    with serving("demo", "--day", "2024-11-03", command=command, env=environment, cwd=tmp_path) as server:
        trader = tokens(tmp_path / "regportal-demo")["participant"]
        assert b"--accent" in server.fetch("/static/css/portal.css")
        assert b"HE02X" in server.fetch("/prices/")
        [statement] = server.everything("/api/v1/statements/?date=2024-11-03", trader)
        assert "HE02X" in pdf_text(server.fetch(f"/api/v1/statements/{statement['id']}/pdf/", trader))
