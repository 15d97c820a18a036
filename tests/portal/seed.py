"""`python -m tests.portal.seed` fills a data folder with the small world, and prints its tokens and ids.

`DAY` is scored but not settled, and the hours around the real present are ready to be selected.
"""

import json
import os
from datetime import UTC, datetime, timedelta
from importlib import import_module

import django
import time_machine
from django.conf import settings
from django.core.management import call_command

from portal import data_dir


def main():
    os.environ["DJANGO_SETTINGS_MODULE"] = "portal.settings"
    data_dir.prepare()
    django.setup()
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
    call_command("migrate", verbosity=0)
    small, present = import_module("tests.world"), datetime.now(UTC)
    with time_machine.travel(small.NOW, tick=False) as clock:
        world = small.World(clock)
        world.run_day()
        for day in sorted({world.market.day_of(present + timedelta(hours=ahead)) for ahead in (0, 2)}):
            world.open_day(day)
        tokens = {
            name: small.accounts.create_token(small.COMMAND_LINE, user, name="Test", now=world.now)[1]
            for name, user in world.users.items()
        }
    resources = [world.generator.pk, world.battery.pk, world.rival_unit.pk]
    print(json.dumps({"tokens": tokens, "resources": resources}))


if __name__ == "__main__":
    main()
