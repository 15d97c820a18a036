"""Large files are judged by their tops first. The limits are lowered here, so that small ones stand in."""

import pytest

from core.files import ReadOptions, limits, read
from tests.core.files.samples import TELEMETRY_HEADER, refusal, text, workbook

ROWS = 12_000


@pytest.fixture(autouse=True)
def _low_limits(monkeypatch):
    monkeypatch.setattr(limits, "LARGE_BYTES", 250_000)
    monkeypatch.setattr(limits, "MAX_TABLE_ROWS", 100)


def telemetry(cells):
    return text(TELEMETRY_HEADER, *(f"{1_770_000_000 + n},{cells(n)}" for n in range(ROWS)))


def test_a_text_of_wholly_bad_rows_is_refused_by_its_first_rows():
    *rows, note = refusal(telemetry(lambda n: f"1x{n:04},150.25")).problems

    assert [problem.row for problem in rows] == list(range(2, 202))
    assert note.message.startswith("The rows after row 201 were not all checked.")


def test_a_few_bad_rows_at_the_top_do_not_hide_one_at_the_end():
    content = telemetry(lambda n: "150.25,1x" if n in (0, ROWS - 1) else "150.25,150.25")

    assert [problem.row for problem in refusal(content).problems] == [2, ROWS + 1]


def test_a_dead_tag_is_refused_but_one_that_comes_back_is_read():
    assert "('I/O Timeout') in any row" in str(refusal(telemetry(lambda n: "150,I/O Timeout")))

    revived = read(telemetry(lambda n: "150,149" if n == ROWS - 1 else "150,I/O Timeout"))
    assert revived.telemetry[""].actual_mw.tolist() == [149]


def test_a_workbook_over_the_row_limit_is_refused_unless_it_is_telemetry_or_another_sheet_is_chosen():
    prices = [["start", "lmp"], *([1_770_001_200 + 3600 * n, 5] for n in range(100))]
    readings = [TELEMETRY_HEADER.split(","), *([1_770_000_000 + n, 5, 5] for n in range(200))]
    content = workbook({"Long": prices, "Short": prices[:-1], "Readings": readings})

    assert "100 rows in a table" in str(refusal(content))
    assert len(read(content, ReadOptions(sheet="Short")).rows) == 99
    assert len(read(content, ReadOptions(sheet="Readings")).telemetry[""]) == 200
