from typing import Any

from django.core.management.commands import flush

from portal.security import append_only


class Command(flush.Command):
    """Emptying the whole database is the one thing that may empty the change log."""

    def handle(self, **options: Any) -> None:
        append_only.allow_emptying(options["database"])
        try:
            super().handle(**options)
        finally:
            append_only.guard(options["database"])
