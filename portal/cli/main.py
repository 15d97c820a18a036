"""Route `regportal COMMAND` to a file command, which needs no database, or else to Django."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from rules.errors import Refusal

# Each is a module of this package with `add_arguments(parser)` and `run(options)`. Only the one
# asked for is imported, so that a file command starts without Django.
FILE_COMMANDS = ("inspect", "clear", "score", "audit")


def main(argv: Sequence[str] | None = None) -> int:
    command, *arguments = (sys.argv[1:] if argv is None else argv) or ["--help"]
    try:
        _run_file_command(command, arguments)
    except Refusal as refusal:
        print(f"regportal {command}: {refusal}", file=sys.stderr)
        return 1
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Stop Python from flushing into the dead pipe.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


def _run_file_command(command: str, arguments: list[str]) -> None:
    module = import_module(f"portal.cli.{command}")
    parser = argparse.ArgumentParser(prog=f"regportal {command}", description=module.__doc__)
    module.add_arguments(parser)
    parser.add_argument("--json", action="store_true", help="print JSON instead of a table")
    module.run(parser.parse_args(arguments))
