"""Gather the rows under a header, and notice those that are out of shape or cut off."""

import re
from collections.abc import Iterator
from itertools import count

from core.files import limits
from core.files.findings import Findings, name_rows, quoted
from core.files.options import ReadOptions
from core.files.sheets import Record, Sheet, split_records, without_padding
from core.files.tables import HEADER_SEARCH_ROWS, Table, check_header, recognise

TOTAL = r"(?i)^(?:grand )?totals?:?$"


def sections(first: Table, options: ReadOptions, findings: Findings) -> list[Table]:
    """Gather the rows. A file has several sections when it is tagged so, or is downloads joined together."""
    limits.check_limit(first.sheet.length, limits.MAX_TABLE_ROWS, "rows in a table")
    tables = (_plain_sections if first.tag_position is None else _tagged_sections)(first, options, findings)
    for table in tables:
        check_widths(table, findings)
    return tables


def _counted(sheet: Sheet) -> Iterator[Record]:
    for record in sheet.records():
        limits.check_limit(record[0], limits.MAX_TABLE_ROWS, "rows in a table")
        yield record


def _plain_sections(first: Table, options: ReadOptions, findings: Findings) -> list[Table]:
    tables, header = [first], set(first.headings) - {""}
    titles = []
    for record in _counted(first.sheet):
        line, cells = record
        table = tables[-1]
        if line < first.line:
            titles.append(cells)
            if _looks_like_data(first, cells):
                findings.warn(
                    f"Row {line} is above the header and was left out. If it is data, move it down."
                )
            first.comments.append(" ".join(filter(None, cells)))
        elif line == first.line or cells in titles or is_remark(cells):
            continue
        elif header.issubset(cells) and (again := recognise(first.sheet, record, options)):
            again.comments = first.comments
            tables.append(again)
            limits.check_limit(len(tables), limits.MAX_SECTIONS, "sections")
        elif not table.records and not table.units and table.is_units_row(cells):
            table.units = cells
        elif _is_total(table, cells):
            findings.warn(f"Row {line} is a total, and was left out.")
        else:
            table.records.append(record)
    return tables


def is_remark(cells: list[str]) -> bool:
    return cells[0].startswith("# ") and not any(cells[1:])


def _looks_like_data(table: Table, cells: list[str]) -> bool:
    read = [cells[at] if at < len(cells) else "" for at in table.positions.values()]
    return sum(bool(re.match(r"[-$(]*\d", cell)) for cell in read) > max(len(read) / 2, 1)


def _is_total(table: Table, cells: list[str]) -> bool:
    """A row that says so and has no date, which a resource named Total would have."""
    if not re.match(TOTAL, next(filter(None, cells))):
        return False
    when = [table.positions[name] for name in ("date", "start", "end") if name in table.positions]
    return not any(re.search(r"\d", cells[at]) for at in when if at < len(cells))


def _tagged_sections(first: Table, options: ReadOptions, findings: Findings) -> list[Table]:
    """Each row starts with C (comment), H (header, then units), D (data) or T (a count of the data rows)."""
    tables: list[Table] = []
    table: Table | None = None
    comments: list[str] = []
    headers, at = count(1), first.tag_position or 0
    previous, uncounted, in_section = "", 0, 0
    for record in _counted(first.sheet):
        line, cells = record
        tag = (cells[at] if at < len(cells) and cells[at].upper() in ("H", "D", "T") else cells[0]).upper()
        if tag == "C":
            comments = [*comments[-HEADER_SEARCH_ROWS:], " ".join(filter(None, cells[1:]))]
        elif tag == "H" and previous == "H" and not _is_header(first.sheet, record, options):
            if table:
                table.units = cells
        elif tag == "H":
            limits.check_limit(next(headers), limits.MAX_SECTIONS, "sections")
            table, in_section = _tagged_header(first, record, options, findings), 0
            if table:
                table.comments = comments
                tables.append(table)
        elif tag == "D":
            uncounted, in_section = uncounted + 1, in_section + 1
            if table:
                table.records.append(record)
        elif tag == "T":
            stated = re.search(r"\d{1,12}", re.sub("[,.]", "", " ".join(cells)))
            if stated and int(stated[0]) not in (uncounted, in_section):
                findings.warn(
                    f"The trailer in row {line} counts {stated[0]} data rows, but there are {uncounted}. "
                    "Check that the file is whole."
                )
            uncounted = 0
        elif previous == "H" and table and table.is_units_row(cells):
            table.units = cells
        elif line > first.line:
            message = f"{quoted(cells[0])} is not a row tag. Start each row with C, H, D or T."
            findings.fault("bad_tag", message, row=line)
        previous = tag
    if uncounted:
        findings.warn(
            "The report has no trailer row, so it may be cut off. Check that its last rows are there."
        )
    return tables


def _is_header(sheet: Sheet, record: Record, options: ReadOptions) -> bool:
    """Tell a header that follows an empty section from a row of units, such as `Date, HE, MWh`."""
    table = recognise(sheet, record, options)
    return table is not None and not table.missing()


def _tagged_header(first: Table, record: Record, options: ReadOptions, findings: Findings) -> Table | None:
    table = recognise(first.sheet, record, options)
    if table and table.format.kind is first.format.kind:
        check_header(table, options, findings)
        return table
    findings.warn(
        f"The section at row {record[0]} does not hold {first.format.kind.label}, and was left out."
    )
    return None


def check_widths(table: Table, findings: Findings) -> None:
    """A row that is wider or narrower than its header may have its values under the wrong headings."""
    width, needed = len(without_padding(table.headings)), max(table.positions.values()) + 1
    if not table.sheet.delimiter:
        return
    for line, cells in table.records:
        if len(cells) > len(table.headings) and any(cells[width:]):
            findings.fault("extra_cells", too_wide(len(table.headings)), row=line)
    if short := [line for line, cells in table.records if len(cells) < needed]:
        findings.warn(
            f"There are fewer cells than headings in {name_rows(short)}. The rest were read as blank."
        )


def too_wide(width: int) -> str:
    return (
        f"The row has more cells than the header's {width}. "
        "Put quotation marks around any value that holds the separator."
    )


def check_ending(table: Table, findings: Findings) -> None:
    """Look for a download that stopped in the middle of a line."""
    sheet = table.sheet
    if not sheet.text or sheet.text.endswith(b"\n") or sheet.length <= table.line:
        return
    lines = sheet.text[-limits.MAX_LINE_CHARACTERS :].split(b"\n")[1:][-min(sheet.length - table.line, 20) :]
    rows = [cells for line in lines for _, cells in split_records(line, sheet.delimiter)]
    if not rows or not lines[-1].strip(b" \t,;|") or rows[-1][0].upper() in ("T", "C") or is_remark(rows[-1]):
        return
    *earlier, last = rows
    full = min([len(table.headings), *map(len, earlier)])
    if len(last) < full or (lines[-1].count(b'"') % 2 and sheet.text.count(b'"') % 2):
        message = "The file stops in the middle of this row, so it was cut off. Download or export it again."
        findings.fault("cut_off", message, row=sheet.length)
    elif len(earlier) >= 3 and len(last) - 1 in table.positions.values():
        shapes = {_decimal_places(cells[-1]) for cells in earlier}
        if _decimal_places(last[-1]) < min(shapes):
            findings.warn(
                f"The file ends in {quoted(last[-1])} with no line end, and the values above it are longer. "
                "Check that it was not cut off."
            )


def _decimal_places(cell: str) -> int:
    fraction = re.search(r"[.,](\d+)$", cell)
    return len(fraction[1]) if fraction else 0
