"""Fill an empty database from a backup. It never overwrites a portal."""

import argparse
from pathlib import Path

from portal.operations import backups


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a file that `regportal backup` wrote")


def run(options: argparse.Namespace) -> None:
    backups.restore(options.file)
    print(f"Restored {options.file}. Start the portal as usual.")
