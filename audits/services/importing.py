"""Telemetry from a file."""

from datetime import datetime

from django.db import transaction

from audits.services.scoring import request_scoring
from audits.services.telemetry import record_telemetry
from core import formats
from core.actor import Actor
from core.files import Document
from core.models import Market
from core.queries import resources_by_name, unknown_resource
from rules.errors import InvalidInput


@transaction.atomic
def import_telemetry(actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
    """A file that names no resource is taken to be of a shadow market's only one."""
    resources = resources_by_name(actor, market)
    if "" in document.telemetry:
        if not market.is_shadow or len(own := set(resources.values())) != 1:
            message = "The file has no resource column, so say which resource it is for."
            raise InvalidInput.because("resource_needed", message, "resource")
        resources = {"": own.pop()}
    InvalidInput.raise_for(
        unknown_resource(name) for name in document.telemetry if name.casefold() not in resources
    )
    hours = sum(
        record_telemetry(actor, resources[name.casefold()], readings, now=now)
        for name, readings in document.telemetry.items()
    )
    if not hours:
        return "This telemetry is already held."
    request_scoring(actor, market, now=now)
    readings = formats.count(sum(map(len, document.telemetry.values())), "reading")
    verb = "scores" if market.rules_at(now).yardstick.gives_score else "measures"
    return f"Saved the telemetry, from {readings}. A job now {verb} the hours that it changed."
