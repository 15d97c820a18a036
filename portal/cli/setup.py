"""Migrate the database, and give a new one its first market and administrator. It is safe to repeat."""

import argparse
import os
import secrets

from django.conf import settings
from django.db import transaction
from django.utils import timezone

from core.actor import COMMAND_LINE
from core.models import Role, User
from core.services import accounts, markets
from portal.cli import serving
from rules.errors import InvalidInput

FIRST_USERNAME = "admin"
PASSWORD_VARIABLE = "REGPORTAL_ADMIN_PASSWORD"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """It has none of its own."""


def run(options: argparse.Namespace) -> None:
    serving.migrate()
    with transaction.atomic():
        markets.ensure_a_market(COMMAND_LINE, now=timezone.now())
        if not User.objects.exists():
            _create_administrator()


def _create_administrator() -> None:
    chosen = os.environ.get(PASSWORD_VARIABLE)
    if settings.PRODUCTION and not chosen:
        # A password that we made up would have to be printed, and production keeps its logs.
        message = f"Set it to the first password of the user {FIRST_USERNAME}. It is needed only this once."
        raise InvalidInput.because("not_set", message, PASSWORD_VARIABLE)
    password = chosen or secrets.token_urlsafe(12)
    accounts.create_user(
        COMMAND_LINE, username=FIRST_USERNAME, password=password, role=Role.STAFF, now=timezone.now()
    )
    print(f"Sign in as {FIRST_USERNAME} with the password {'that you set' if chosen else password}")
    print(f"It is not shown again. `regportal changepassword {FIRST_USERNAME}` sets a new one.")
