"""The manual's pages, read as Markdown."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path

from markdown_it import MarkdownIt

CHECKOUT = Path(__file__).resolve().parents[2]
PAGES = [
    "README.md",
    *sorted(path.relative_to(CHECKOUT).as_posix() for path in CHECKOUT.glob("docs/**/*.md")),
]


@dataclass(frozen=True)
class Block:
    """`info` is what follows the opening fence, and is blank for an indented block."""

    page: str
    line: int
    info: str
    text: str

    def __str__(self):
        return f"{self.page}:{self.line}"


@cache
def tokens_of(page):
    return MarkdownIt("js-default", {"html": True}).parse((CHECKOUT / page).read_text(encoding="utf-8"))


def blocks_of(page):
    return [
        Block(page, token.map[0] + 1, token.info.strip(), token.content)
        for token in tokens_of(page)
        if token.type in ("fence", "code_block")
    ]


def words_in(tokens):
    return "".join(token.content for token in tokens if token.type in ("text", "code_inline"))


def anchors_of(page):
    """The headings' anchors, as GitHub makes them."""
    tokens, anchors, seen = tokens_of(page), set(), Counter()
    for token, inline in pairwise(tokens):
        if token.type == "heading_open":
            anchor = re.sub(r"[^\w\- ]", "", words_in(inline.children).lower()).replace(" ", "-")
            anchors.add(f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor)
            seen[anchor] += 1
    return anchors


def spans_of(page):
    """Every piece of the page's prose: text, code, a link's start or end, or an image."""
    return [span for token in tokens_of(page) for span in token.children or ()]


def links_in(spans):
    """The words and the target of each link or image."""
    for at, span in enumerate(spans):
        if span.type == "image":
            yield span.content, span.attrs["src"]
        elif span.type == "link_open":
            end = next(n for n in range(at, len(spans)) if spans[n].type == "link_close")
            yield words_in(spans[at:end]), span.attrs["href"]


def rows_of(page):
    """The body rows of the page's tables. A row is a list of cells, and a cell a list of spans."""
    rows, is_in_body = [], False
    for token in tokens_of(page):
        if token.tag == "tbody":
            is_in_body = token.nesting == 1
        elif is_in_body and token.type == "tr_open":
            rows.append([])
        elif is_in_body and token.type == "inline":
            rows[-1].append(token.children)
    return rows


def file_at(page, target):
    """The file that a link on the page leads to."""
    path = target.partition("#")[0]
    return ((CHECKOUT / page).parent / path).resolve() if path else CHECKOUT / page
