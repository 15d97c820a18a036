"""Show what a file is understood to hold, without saving anything."""

import argparse
import json
import sys
from dataclasses import replace
from itertools import islice

from core.files import Document, Kind, read_path
from core.files.listing import plain_rows, row_count
from portal.cli.output import print_table, print_warnings
from portal.cli.reading import add_reading_arguments, read_options, terminal_progress

_BATCH = 50_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a CSV, TSV, xlsx or JSON file")
    parser.add_argument("--kind", choices=list(map(str, Kind)), help="consider only tables of this kind")
    parser.add_argument("--rows", type=int, default=20, metavar="N", help="rows in the table (default: 20)")
    add_reading_arguments(parser)


def run(options: argparse.Namespace) -> None:
    reading = replace(read_options(options), kind=Kind(options.kind) if options.kind else None)
    document = read_path(options.file, reading, terminal_progress())
    if options.json:
        _print_json(document)
        return
    print_warnings(document.warnings)
    count = row_count(document)
    print(f"{document.format}: {count:,} row{'s' * (count != 1)}")
    if shown := list(islice(plain_rows(document), max(options.rows, 0))):
        headings = list(max(shown, key=len) | {name: None for row in shown for name in row})
        print_table(headings, ([row.get(name) for name in headings] for row in shown))
    if count > len(shown):
        print(f"… and {count - len(shown):,} more. Use --rows or --json to see them.")


def _print_json(document: Document) -> None:
    """Write the rows in batches, since a month of telemetry would not fit in memory as objects."""
    head = json.dumps({"kind": document.kind, "format": document.format, "warnings": document.warnings})
    sys.stdout.write(f'{head[:-1]}, "rows": [')
    rows, separator = plain_rows(document), ""
    while batch := list(islice(rows, _BATCH)):
        sys.stdout.write(separator + json.dumps(batch, allow_nan=False)[1:-1])
        separator = ", "
    print("]}")
