"""The manual's examples, run against the real command and a live portal. `reader.py` gives their forms."""

import re
import sqlite3
from contextlib import closing

import pytest
from django.db import connection

from core.actor import COMMAND_LINE
from core.models import Job
from core.services.accounts import create_token
from core.worker import run_queued
from portal import data_dir
from tests.manual.names import names_in
from tests.manual.not_run import NOT_RUN, is_run
from tests.manual.pages import CHECKOUT, PAGES, Block, blocks_of
from tests.manual.reader import Reader
from tests.manual.stages import STAGES, on_offer

pytestmark = pytest.mark.standalone

USES_A_PORTAL = re.compile(r"PORTAL|regportal (import|backup)|^json \w+ \S+ as ")
EXAMPLES = {page: [*filter(is_run, blocks_of(page))] for page in PAGES}
ON_A_PORTAL = [
    page for page in PAGES if any(USES_A_PORTAL.search(f"{each.info} {each.text}") for each in EXAMPLES[page])
]


@pytest.mark.parametrize("name", [page for page in PAGES if EXAMPLES[page] and page not in ON_A_PORTAL])
def test_the_examples_that_need_only_files_work(name, tmp_path, monkeypatch):
    reader = Reader(tmp_path, monkeypatch)
    for block in EXAMPLES[name]:
        reader.follow(block)


@pytest.mark.django_db(transaction=True, reset_sequences=True)
@pytest.mark.parametrize("name", ON_A_PORTAL)
def test_the_examples_that_need_a_portal_work(name, live_server, world, tmp_path, monkeypatch):
    STAGES.get(name, on_offer)(world)
    run_queued()
    tokens = {
        who: create_token(COMMAND_LINE, user, name="Manual", now=world.now)[1]
        for who, user in world.users.items()
    }
    (tmp_path / data_dir.DEFAULT).mkdir()
    with closing(sqlite3.connect(tmp_path / data_dir.DEFAULT / data_dir.DATABASE)) as copy:
        connection.connection.backup(copy)

    reader = Reader(tmp_path, monkeypatch, live_server.url, tokens)
    for block in EXAMPLES[name]:
        reader.follow(block)
        run_queued()
        assert [job.errors for job in Job.objects.filter(status=Job.Status.FAILED)] == [], str(block)


def test_each_example_that_is_not_run_is_there_once_and_so_is_the_test_that_stands_in_for_it():
    for page, examples in NOT_RUN.items():
        for words, stand_in in examples.items():
            assert sum(words in block.text for block in blocks_of(page)) == 1, f"{words} in {page}"
            path, _, test = stand_in.partition("::")
            assert not test or test in names_in(CHECKOUT / path), stand_in


@pytest.mark.parametrize(
    ("info", "text"),
    [("sh", "false\ntrue\n"), ("console", "$ echo 1\n1\n$ echo 2\n3\n"), ("json", "{}"), ("", "indented")],
)
def test_an_example_that_fails_shows_other_output_or_has_no_known_form_is_caught(
    info, text, tmp_path, monkeypatch
):
    with pytest.raises(AssertionError, match=r"page\.md:7"):
        Reader(tmp_path, monkeypatch).follow(Block("page.md", 7, info, text))
