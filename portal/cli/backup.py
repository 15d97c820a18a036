"""Write the whole database, as of one instant, to a new file. The portal may keep running."""

import argparse
from pathlib import Path

from portal.operations import backups


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="where to write the backup")


def run(options: argparse.Namespace) -> None:
    backups.back_up(options.file)
    print(f"Wrote {options.file} ({options.file.stat().st_size:,} bytes).")
