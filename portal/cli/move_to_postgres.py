"""Copy the embedded portal in the data folder into the empty PostgreSQL database at DATABASE_URL."""

import argparse

from django.conf import settings

from portal.cli.output import print_table
from portal.operations.moving import move_to_postgres


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """It has none of its own."""


def run(options: argparse.Namespace) -> None:
    counts = move_to_postgres(settings.DATA_DIR)
    print_table(["Table", "Rows"], ([table, f"{rows:,}"] for table, rows in counts.items() if rows))
    print(f"\nCopied {sum(counts.values()):,} rows, and every count agrees. The SQLite file is unchanged.")
