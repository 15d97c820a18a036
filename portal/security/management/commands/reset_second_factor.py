from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand
from django.utils import timezone

from core.actor import COMMAND_LINE
from core.models import User
from portal.security.services import reset_second_factor
from rules.errors import InvalidInput


class Command(BaseCommand):
    help = "Remove a user's second factor, for when no staff user can sign in to do it."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username")

    def handle(self, *args: Any, username: str, **options: Any) -> None:
        user = User.objects.filter(username=username).first()
        if user is None:
            raise InvalidInput.because("unknown_user", f"There is no user {username}.")
        reset_second_factor(COMMAND_LINE, user, now=timezone.now())
        self.stdout.write(f"{user} can now sign in with the password alone.")
