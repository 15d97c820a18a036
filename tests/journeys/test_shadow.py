"""The journey follows the manual's tutorial, and takes its files, words and figures from there."""

import re
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import expect

from core.actor import COMMAND_LINE
from core.models import Market, Role
from core.services import accounts, markets
from market.models import SelectionRun
from portal.celery import app
from tests.journeys.visitor import Visitor
from tests.world import NOW, PASSWORD

TUTORIAL = (Path(__file__).parents[2] / "docs" / "shadow-settlement.md").read_text()


def told(words):
    """A name or a figure that the tutorial gives in bold."""
    assert f"**{words}**" in " ".join(TUTORIAL.split())
    return words


def test_a_battery_operator_shadow_settles_its_own_files_in_an_empty_portal(page, clock, tmp_path):
    app.loader.import_default_modules()
    markets.ensure_a_market(COMMAND_LINE, now=NOW)
    accounts.create_user(COMMAND_LINE, username="admin", password=PASSWORD, role=Role.STAFF, now=NOW)
    for name, content in re.findall(r"```csv (\S+)\n(.*?)```", TUTORIAL, re.DOTALL):
        (tmp_path / name).write_text(content)
    [script] = re.findall(r"```python\n(.*?)```", TUTORIAL, re.DOTALL)
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)
    user = Visitor(page)

    def upload(link, name):
        user.follow(told(link))
        user.main.get_by_label("File", exact=True).set_input_files(tmp_path / name)
        for button in ("Upload and preview", "Confirm and save"):
            user.send(told(button))
            user.wait_for_job()
        user.follow(told("Continue shadow settlement"))

    user.sign_in("admin")
    user.follow(told("Check what a real market paid you"))
    user.follow(told("Add my resource"))
    typed = re.findall(r"\| (.+) \| (.+) \|", TUTORIAL.split("## 1.")[1].split("## 2.")[0])[1:]
    user.send(told("Add the resource"), dict(typed))
    upload("Import prices", "prices.csv")
    upload("Import telemetry", "telemetry.csv")
    user.send(told("Settle"))
    user.wait_for_job()
    user.follow(told("See the result"))
    expect(page.get_by_role("row", name="Mon 2 Mar 2026")).to_contain_text(told("586.00"))
    upload("Import payments", "payments.csv")
    user.follow(told("See the differences"))

    expect(page.locator("#differences tbody tr")).to_contain_text(
        [re.compile(f"HE10.*−{told('48.60')}.*Underpaid"), re.compile("HE09.*Agrees")]
    )
    assert (Market.objects.count(), SelectionRun.objects.count()) == (1, 0)
