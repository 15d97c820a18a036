"""Taking in telemetry, in batches of any size and order."""

from datetime import datetime, timedelta

from django.db import transaction

from audits import codec
from audits.models import Source, TelemetryHour
from audits.queries import current_telemetry
from core import formats
from core.actor import Actor
from core.models import Permission, Resource
from core.services import resources
from rules.errors import InvalidInput
from rules.telemetry import Readings, by_hour, from_ms, merge

CLOCK_TOLERANCE = timedelta(minutes=5)


def source_for(actor: Actor, resource: Resource) -> Source:
    """Who sends telemetry decides what it counts for."""
    if actor.can(Permission.OPERATE):
        return Source.OFFICIAL
    actor.require_for(resource.lead_participant_id, Permission.TRADE)
    return Source.SHADOW


@transaction.atomic
def record_telemetry(actor: Actor, resource: Resource, readings: Readings, *, now: datetime) -> int:
    """Merge readings into what is held, and say how many hours changed. Those then await scoring."""
    source = source_for(actor, resource)
    if not len(readings):
        return 0
    if (latest := from_ms(readings.time_ms[-1])) > now + CLOCK_TOLERANCE:
        message = f"The reading at {formats.moment(latest)} is in the future. Check the time zone."
        raise InvalidInput.because("in_the_future", message, "time")
    resources.lock([resource.pk])
    batches = by_hour(readings)
    period = current_telemetry(resource, source).filter(start__range=(min(batches), max(batches)))
    held = {hour.start: hour for hour in period}
    changed = []
    for start, batch in batches.items():
        before = held[start].readings if start in held else Readings.empty()
        if (after := merge(before, batch)) != before:
            hour = TelemetryHour(
                resource=resource, source=source, start=start, data=codec.pack(after), recorded_at=now
            )
            changed.append(hour)
    replaced = TelemetryHour.objects.filter(
        pk__in=[held[hour.start].pk for hour in changed if hour.start in held]
    )
    replaced.filter(scores=None).delete()
    replaced.update(is_current=False, awaits_scoring=False)
    TelemetryHour.objects.bulk_create(changed, batch_size=200)
    return len(changed)
