"""Whatever the manual points at is there."""

import re

import pytest

from tests.manual.pages import CHECKOUT, PAGES, anchors_of, file_at, links_in, spans_of

FOLDERS = "audits|benchmarks|core|docs|market|offers|portal|reserves|rules|settlement|static|templates|tests"
# Routes such as `offers/` share their names with packages, so only a file's name counts as a path.
PATH = re.compile(rf"({FOLDERS})/[\w/]+\.\w+|(scripts|\.ci)/[\w-]+")


def resolves(page, target):
    file, anchor = file_at(page, target), target.partition("#")[2]
    return file.exists() and (not anchor or anchor in anchors_of(file.relative_to(CHECKOUT).as_posix()))


@pytest.mark.parametrize("page", PAGES)
def test_every_link_anchor_and_path_leads_somewhere(page):
    spans = spans_of(page)
    targets = [target for _, target in links_in(spans) if "://" not in target]
    paths = [span.content for span in spans if span.type == "code_inline" and PATH.fullmatch(span.content)]

    assert [target for target in targets if not resolves(page, target)] == []
    assert [path for path in paths if not (CHECKOUT / path).exists()] == []


def test_the_readme_links_to_every_page():
    linked = {file_at("README.md", target) for _, target in links_in(spans_of("README.md"))}

    assert [page for page in PAGES[1:] if CHECKOUT / page not in linked] == []
