"""Migrate and serve a portal. The first run sets up a market and the first administrator."""

import argparse
import os
import secrets

from django.db import transaction
from django.utils import timezone

from core.actor import COMMAND_LINE
from core.models import Role, User
from core.services import accounts, markets
from portal.cli import serving

FIRST_USERNAME = "admin"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    serving.add_port_argument(parser)


def run(options: argparse.Namespace) -> None:
    listener = serving.claim_port(options.port)
    serving.migrate()
    _set_up()
    serving.serve(listener)


@transaction.atomic
def _set_up() -> None:
    now = timezone.now()
    markets.ensure_a_market(COMMAND_LINE, now=now)
    if User.objects.exists():
        return
    chosen = os.environ.get("REGPORTAL_ADMIN_PASSWORD")
    password = chosen or secrets.token_urlsafe(12)
    accounts.create_user(COMMAND_LINE, username=FIRST_USERNAME, password=password, role=Role.STAFF, now=now)
    print(f"Sign in as {FIRST_USERNAME} with the password {'that you set' if chosen else password}")
    print(f"It is not shown again. `regportal changepassword {FIRST_USERNAME}` sets a new one.")
