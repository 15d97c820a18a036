"""The layout of a statement's PDF, read back from where each piece of text was put."""

import logging
import re
from io import BytesIO

import pytest
from pypdf import PdfReader

from core.models import Participant
from settlement.documents import statement_file
from tests.settlement.books import Duty, ready, settle
from tests.world import HOURS

pytestmark = pytest.mark.once

COMPANY = "Северо-Западная объединённая энергетическая компания 华北新能源投资控股集团有限公司"
NAMES = [
    "内蒙古自治区乌兰察布市察哈尔右翼中旗风光储一体化示范电站第二期磷酸铁锂储能系统",
    "محطة الشعيبة الثانية لتوليد الطاقة الكهربائية وتحلية المياه",
    "Загорскаягидроаккумулирующаяэлектростанциявторойочередистроительства",
    "東京電力 葛野川揚水発電所 신보령화력발전소 제2호기",
]


def pages_of(world, duties):
    ready(world, *duties)
    statement = settle(world).statements.get(participant=world.ours)
    return PdfReader(BytesIO(statement_file(statement, "pdf").content)).pages


def text_of(page):
    return " ".join(page.extract_text().split())


def test_every_page_of_a_long_statement_names_its_table_and_no_row_is_lost(world):
    fleet = [world.add_resource(f"Unit {number}", world.ours) for number in range(8)]

    pages = pages_of(world, [Duty(unit, start, offers=(0, 0)) for unit in fleet for start in HOURS])

    texts = list(map(text_of, pages))
    assert len(texts) >= 5
    assert all(f"Page {number} of {len(texts)}" in text for number, text in enumerate(texts, 1))
    assert all(re.search("(By hour|Every amount) Hour ending", text) for text in texts[1:])
    assert len(re.findall(r"HE\d\d Unit \d 270\.00 45\.00", " ".join(texts))) == 8 * 24
    # 192 hours at $270 and $45, of which ours is charged a third. The total does not stand alone.
    assert re.search(r"HE24 Load .* Total 51,840.00 8,640.00 −20,160.00 40,320.00", texts[-1])


def test_long_names_in_other_scripts_have_all_their_glyphs_and_push_no_amount_off_the_page(world, caplog):
    Participant.objects.filter(pk=world.ours.pk).update(name=COMPANY)
    duties = [Duty(world.add_resource(name, world.ours), offers=(0, 0)) for name in NAMES]

    with caplog.at_level(logging.WARNING, "weasyprint"):
        pages = pages_of(world, duties)

    assert [each.getMessage() for each in caplog.records if "glyph" in each.getMessage()] == []
    printed = "".join("".join(map(text_of, pages)).split())
    assert [name for name in (COMPANY, NAMES[0], NAMES[2]) if name.replace(" ", "") not in printed] == []
    lefts_pt = []

    def note(text, page_matrix, text_matrix, *_):
        if "315.00" in text:
            lefts_pt.append(text_matrix[4] * page_matrix[0] + page_matrix[4])

    for page in pages:
        page.extract_text(visitor_text=note)
    # Each resource's net amount is in two tables, and begins inside the right margin of a letter page.
    assert len(lefts_pt) == 2 * len(NAMES)
    assert max(lefts_pt) < 545
