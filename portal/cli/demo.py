"""Build a simulated market by calling the real services, and serve it. A second run reuses its data."""

import argparse
import json
from datetime import date
from pathlib import Path

from django.conf import settings
from django.db import transaction
from django.utils import timezone

from core.files import Kind, read_path
from core.models import Market
from portal import data_dir
from portal.cli import serving
from portal.cli.output import naming_file, print_table
from portal.demo.building import build
from portal.demo.conditions import Conditions
from rules.errors import Conflict


def add_arguments(parser: argparse.ArgumentParser) -> None:
    serving.add_port_argument(parser)
    parser.add_argument(
        "--day", type=date.fromisoformat, metavar="DATE", help="replay a past day, not the last week"
    )
    parser.add_argument("--prices", type=Path, metavar="FILE", help="take LMP and load from this file")
    parser.add_argument(
        "--signal", type=Path, metavar="FILE", help="take the regulation signal from this file"
    )


def run(options: argparse.Namespace) -> None:
    listener = serving.claim_port(options.port)
    serving.migrate()
    path = settings.DATA_DIR / "demo-credentials.json"
    if not Market.objects.exists():
        conditions = _conditions(options)
        print("Building a simulated market.", flush=True)
        with transaction.atomic():
            credentials = build(conditions, options.day, now=timezone.now(), progress=_show)
            data_dir.write_private(path, json.dumps(credentials, indent=2))
    elif not path.is_file():
        message = (
            f"{settings.DATA_DIR} holds a portal with no {path.name}. Give the demo a folder of its own."
        )
        raise Conflict.because("not_a_demo", message, "--data-dir")
    else:
        print("Reusing the demo's data. To build it with other options, give a new --data-dir.")
    accounts = json.loads(path.read_text())
    print()
    print_table(
        ["Account", "Username", "Password"],
        ([name, a["username"], a["password"]] for name, a in accounts.items()),
    )
    print(f"\nAPI tokens are in {path}.")
    serving.serve(listener)


def _conditions(options: argparse.Namespace) -> Conditions:
    documents = {}
    for path, kind in ((options.prices, Kind.SYSTEM_DATA), (options.signal, Kind.SIGNAL)):
        if path:
            with naming_file(path):
                documents[kind] = read_path(path).expect(kind)
    return Conditions.from_documents(documents.get(Kind.SYSTEM_DATA), documents.get(Kind.SIGNAL))


def _show(fraction: float, message: str) -> None:
    print(f"{fraction:4.0%} {message}", flush=True)
