"""Read a file from its bytes to a document."""

from collections.abc import Callable
from dataclasses import replace
from os import PathLike
from pathlib import Path

from core.files import builders, catalog, grids, limits
from core.files.document import Document, Kind
from core.files.findings import MAX_PROBLEMS, Findings, quoted
from core.files.intervals import place
from core.files.options import DEFAULT_OPTIONS, ReadOptions
from core.files.previews import likely_header
from core.files.rows import Row
from core.files.sections import check_ending, sections
from core.files.sheets import Sheet, top_of
from core.files.sources import chosen_sheets, is_workbook, open_sheets
from core.files.spec import Timing, squeezed
from core.files.tables import Table, check_header, find_header, list_headings
from core.files.values import read_values
from rules.errors import InvalidInput, Problem

Progress = Callable[[float], None]
# Faults that no later row could put right.
_ROW_FAULTS = frozenset({"bad_value", "blank", "conflict", "extra_cells"})


def read_path(
    path: str | PathLike[str], options: ReadOptions = DEFAULT_OPTIONS, progress: Progress | None = None
) -> Document:
    return read(content_of(path), options, progress)


def content_of(path: str | PathLike[str]) -> bytes:
    try:
        with Path(path).open("rb") as stream:
            size = Path(path).stat().st_size
            limits.check_limit(size, limits.MAX_BYTES, "bytes")
            # A pipe reports no size.
            return stream.read() if size else stream.read(limits.MAX_BYTES + 1)
    except OSError as error:
        message = f"{path} cannot be opened: {error.strerror}. Check the path."
        raise InvalidInput.because("unreadable_file", message) from None


def read(
    content: bytes, options: ReadOptions = DEFAULT_OPTIONS, progress: Progress | None = None
) -> Document:
    """Recognise a file by its content and read all of it, or raise `InvalidInput` with every fault.

    `progress` is called with the share of the work that is done, rising to 1.
    """
    report = progress or (lambda share: None)
    findings = Findings()
    _check_top(content, options)
    sheets = open_sheets(content, options, findings)
    if sheets and sheets[0].format and not sheets[0].length:
        report(1.0)
        warning = "The reply is empty: the service had no data for that request."
        return Document(Kind.SYSTEM_DATA, sheets[0].format.title, (warning,))
    table = _find_table(sheets, options, findings)
    check_header(table, options, findings)
    check_ending(table, findings)
    report(0.1)
    if table.format.timing is Timing.READINGS:
        from core.files.series import read_series  # noqa: PLC0415

        document = read_series(table, options, findings, report)
    else:
        document = _read_rows(table, options, findings, report)
    report(1.0)
    return document


def _check_top(content: bytes, options: ReadOptions) -> None:
    """Refuse a large text whose first rows alone have more faults than a refusal lists."""
    if not limits.LARGE_BYTES < len(content) <= limits.MAX_BYTES or is_workbook(content):
        return
    top = top_of(content, options.encoding)
    whole_lines = top[: max(top.rfind("\n"), top.rfind("\r")) + 1]
    try:
        read(whole_lines.encode(errors="replace"), replace(options, encoding=None))
    except InvalidInput as refusal:
        faults = [problem for problem in refusal.problems if problem.code in _ROW_FAULTS]
        if len(faults) == MAX_PROBLEMS:
            message = f"The rows after row {faults[-1].row} were not all checked. Correct these first."
            raise InvalidInput([*faults, Problem("more_problems", message)]) from None


def _find_table(sheets: list[Sheet], options: ReadOptions, findings: Findings) -> Table:
    if joined := grids.requirement_sheet(sheets, findings):
        findings.raise_faults()
        sheets = [joined]
    sheets = chosen_sheets(sheets, options)
    # The SMD workbook's other sheets are the load zones' parts of this one.
    sheets = [sheet for sheet in sheets if squeezed(sheet.name) == "isoneca"] or sheets
    tables = [table for sheet in sheets if (table := _table_in(sheet, options))]
    complete = [table for table in tables if not table.missing()]
    if len(complete) > 1:
        others = list_headings([table.sheet.name for table in complete[1:]])
        findings.warn(
            f"Only the sheet {quoted(complete[0].sheet.name)} was read. "
            f"The sheet option chooses another: {others}."
        )
    if complete or tables:
        return complete[0] if complete else max(tables, key=lambda table: table.fit)
    headings = max((likely_header(sheet)[1] for sheet in sheets), key=len, default=[])
    raise InvalidInput.because(
        "unknown_format",
        "No header of a known table was found. "
        f"The nearest to one is: {list_headings(headings) or 'nothing'}. "
        "Check that this is the right file, use a template's headings, or name the file's own with the "
        "column option.",
    )


def _table_in(sheet: Sheet, options: ReadOptions) -> Table | None:
    if table := find_header(sheet, options):
        return table
    unfolded = grids.signal_sheet(sheet)
    return find_header(unfolded, options) if unfolded else None


def _read_rows(first: Table, options: ReadOptions, findings: Findings, report: Progress) -> Document:
    rows: list[Row] = []
    tables = sections(first, options, findings)
    for done, table in enumerate(tables, 1):
        values = place(table, read_values(table, options, findings), options, findings)
        rows += builders.build(table, values, findings)
        report(0.1 + 0.8 * done / len(tables))
    rows = builders.without_duplicates(rows, findings)
    findings.raise_faults()
    if first.format is catalog.RTLOAD:
        rows = builders.add_up_assets(rows)
    if not rows:
        findings.warn("The file has a header but no rows of data.")
    return Document(first.format.kind, first.format.title, tuple(findings.warnings), rows)
