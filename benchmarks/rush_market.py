"""`python -m benchmarks.rush_market RESOURCES CLIENTS` fills an empty database, and prints how to use it."""

import json
import sys
from datetime import UTC, datetime
from decimal import Decimal

import django

django.setup()

from django.conf import settings  # noqa: E402
from django.core.management import call_command  # noqa: E402

from core.actor import COMMAND_LINE  # noqa: E402
from core.models import Participant, Role  # noqa: E402
from core.services import accounts, markets, resources  # noqa: E402
from core.services.parameters import publish_parameters  # noqa: E402
from market.needs import SLOTS, Need  # noqa: E402
from market.services.prices import enter_forecast  # noqa: E402
from market.services.requirements import publish_schedule  # noqa: E402
from offers.changes import DayChange  # noqa: E402
from offers.services.energy import submit_energy_offer  # noqa: E402
from offers.services.submitting import submit  # noqa: E402
from rules.energy_curve import EnergyCurve, Step  # noqa: E402
from rules.offers import OfferTerms  # noqa: E402
from rules.operating_day import DAY, hours_of  # noqa: E402

RESOURCES_A_PARTICIPANT = 6
NOW = datetime.now(UTC)


def token_for(username: str, role: Role, participant: Participant | None = None) -> str:
    details = {"username": username, "role": role, "participant": participant}
    user = accounts.create_user(COMMAND_LINE, password="only for this rush", now=NOW, **details)
    return accounts.create_token(COMMAND_LINE, user, name="Rush", now=NOW)[1]


def fill(resource_count: int, client_count: int) -> dict:
    # It is about noon in this zone, so no midnight falls in the rush.
    zone = f"Etc/GMT{NOW.hour - 12:+d}"
    market = markets.create_market(COMMAND_LINE, slug="rush", name="Rush", time_zone=zone, now=NOW)
    tomorrow = market.day_of(NOW) + DAY
    late = {"offers.daily_close_time": "23:00:00"}
    publish_parameters(COMMAND_LINE, market, late, effective_date=tomorrow, reason="Stay open", now=NOW)
    needs = dict.fromkeys(SLOTS, Need(20 * resource_count, 200 * resource_count))
    publish_schedule(COMMAND_LINE, market, needs, effective_date=tomorrow, now=NOW)
    hours = hours_of(tomorrow, market.zone)
    enter_forecast(COMMAND_LINE, market, dict.fromkeys(hours, Decimal(40)), now=NOW)

    leads = [
        accounts.create_participant(COMMAND_LINE, name=f"Company {n}", code=f"CO{n}", now=NOW)
        for n in range(max(resource_count // RESOURCES_A_PARTICIPANT, 1))
    ]
    offer = OfferTerms(True, *map(Decimal, (10, 250, 100, 12, 0, 1)))
    curve = EnergyCurve(Decimal(50), Decimal(400), (Step(Decimal(400), Decimal(38)),))
    details = {
        "market": market,
        "type": "generator",
        "floor_mw": 50,
        "ceiling_mw": 400,
        "status": "qualified",
    }
    for n in range(resource_count):
        own = {"asset_id": n + 1, "name": f"Unit {n}", "lead_participant": leads[n % len(leads)]}
        resource = resources.add_resource(COMMAND_LINE, now=NOW, **details, **own)
        submit_energy_offer(COMMAND_LINE, resource, tomorrow, curve, now=NOW)
        submit(COMMAND_LINE, [DayChange(resource, tomorrow, offer)], now=NOW)
    traders = []
    for n in range(client_count):
        lead = leads[n % len(leads)]
        led = list(market.resources.filter(lead_participant=lead).values_list("pk", flat=True))
        traders.append({"token": token_for(f"trader{n}", Role.TRADER, lead), "resources": led})
    return {
        "id": market.pk,
        "zone": zone,
        "days": [str(tomorrow), str(tomorrow + DAY)],
        "hours": [start.isoformat() for start in hours],
        "staff": token_for("staff", Role.STAFF),
        "traders": traders,
    }


if __name__ == "__main__":
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
    call_command("migrate", verbosity=0)
    print(json.dumps(fill(*map(int, sys.argv[1:]))))
