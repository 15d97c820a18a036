import io
import zipfile
from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

from core.files import Kind, read
from core.files.writing import template, to_csv, to_xlsx
from tests.core.files.samples import utc

FORMULAS = ["=1+1", "+1", "-1+2", "@SUM(A1)", "\t=1", " =1", "{=1}"]


@pytest.mark.parametrize("write", [to_csv, to_xlsx])
@pytest.mark.parametrize("kind", Kind)
def test_every_template_reads_as_its_own_kind_without_a_warning(kind, write):
    document = read(write(*template(kind)))
    assert (document.kind, document.warnings) == (kind, ())


def test_csv_text_cannot_run_as_a_formula_but_negative_numbers_stay_numbers():
    lines = (
        to_csv(["=name", "mw"], [[name, Decimal("-1.50")] for name in FORMULAS[:-1]]).decode().splitlines()
    )
    assert lines == ["'=name,mw", *(f"'{name},-1.50" for name in FORMULAS[:-1])]


def test_a_workbook_holds_no_formula_and_keeps_its_types():
    row = [*FORMULAS, Decimal("-1.50"), True, date(2026, 5, 1), utc("2026-05-01 04:00")]
    content = to_xlsx(["=heading"], [row])
    assert b"<f" not in zipfile.ZipFile(io.BytesIO(content)).read("xl/worksheets/sheet1.xml")
    cells = CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()[1]
    assert cells == [*FORMULAS, -1.5, True, date(2026, 5, 1), "2026-05-01T04:00:00Z"]


names = st.text("=+-@'\",;|#<>&/ aÉ東0.", min_size=1, max_size=8).filter(lambda name: name == name.strip())
amounts = st.decimals(-(10**6), 10**6, places=3)


@pytest.mark.parametrize("write", [to_csv, to_xlsx])
@given(loads=st.dictionaries(names, amounts, min_size=1, max_size=4))
def test_an_export_reads_back_unchanged(write, loads):
    start = utc("2026-11-01 06:00")
    content = write(["participant", "start", "load_mwh"], [[name, start, mwh] for name, mwh in loads.items()])
    assert [(row.participant, row.start, row.load_mwh) for row in read(content).rows] == [
        (name, start, mwh) for name, mwh in sorted(loads.items())
    ]


def test_the_same_rows_give_the_same_workbook_at_any_time(clock):
    first = to_xlsx(["Amount"], [[1]])
    clock.shift(86_400)

    assert to_xlsx(["Amount"], [[1]]) == first
