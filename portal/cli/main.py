"""Route `regportal COMMAND` to one of the portal's own commands, or else to Django."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from portal import data_dir
from rules.errors import Refusal

# Each command is a module of this package with `add_arguments(parser)` and `run(options)`. Only the
# one asked for is imported, so that a file command starts without Django.
FILE_COMMANDS = {
    "inspect": "show what a file holds",
    "clear": "select and price offers against requirements",
    "score": "score a telemetry file",
    "audit": "find audit tests in a telemetry file, and rate them",
    "dispatch": "dispatch energy and reserves for a table of units, or for RTS-GMLC",
}
PORTAL_COMMANDS = {
    "demo": "build a simulated market and serve it",
    "serve": "serve a portal",
    "import": "load files into a portal",
    "setup": "migrate, and create the first market and administrator",
    "backup": "write the database to a file",
    "restore": "fill an empty database from a backup",
    "move-to-postgres": "copy an embedded portal into PostgreSQL",
}
_MODULES = {"import": "import_files", "move-to-postgres": "move_to_postgres"}
_DATA_DIRS = {"demo": "regportal-demo"}


def main(argv: Sequence[str] | None = None) -> int:
    command, *arguments = (sys.argv[1:] if argv is None else argv) or ["--help"]
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")
    try:
        if command in ("-h", "--help"):
            _print_help()
        elif command in FILE_COMMANDS:
            _run(command, arguments, "--json", action="store_true", help="print JSON instead of a table")
        elif command in PORTAL_COMMANDS:
            _choose_data_dir(command, arguments)
            _set_up_django(with_data=not {"-h", "--help"} & set(arguments))
            _run(command, arguments, "--data-dir", metavar="D", help="the folder of the portal's data")
        else:
            _run_django(command, _choose_data_dir(command, arguments))
    except Refusal as refusal:
        print(f"regportal {command}: {refusal}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Stop Python from flushing into the dead pipe.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


def _run(command: str, arguments: list[str], flag: str, **flag_options: str) -> None:
    module = import_module(f"portal.cli.{_MODULES.get(command, command)}")
    parser = argparse.ArgumentParser(prog=f"regportal {command}", description=module.__doc__)
    module.add_arguments(parser)
    parser.add_argument(flag, **flag_options)  # type: ignore[arg-type]
    module.run(parser.parse_args(arguments))


def _choose_data_dir(command: str, arguments: list[str]) -> list[str]:
    """Settings depend on `--data-dir`, so it is read before Django is. The other arguments are returned."""
    parser = argparse.ArgumentParser(prog=f"regportal {command}", add_help=False, allow_abbrev=False)
    parser.add_argument("--data-dir", default=os.environ.get(data_dir.VARIABLE, _DATA_DIRS.get(command)))
    known, others = parser.parse_known_args(arguments)
    os.environ[data_dir.VARIABLE] = known.data_dir or data_dir.DEFAULT
    return others


def _set_up_django(*, with_data: bool) -> None:
    if with_data:
        data_dir.prepare()
    import_module("django").setup()


def _run_django(command: str, arguments: list[str]) -> None:
    data_dir.prepare()
    import_module("django.core.management").execute_from_command_line(["regportal", command, *arguments])


def _print_help() -> None:
    print("usage: regportal COMMAND [--help]\n")
    for name, purpose in (PORTAL_COMMANDS | FILE_COMMANDS).items():
        print(f"  {name:18}{purpose}")
    print("\nEvery Django command works too, and `regportal help` lists them.")
