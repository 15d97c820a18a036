"""Taking in telemetry, in batches of any size and order."""

from datetime import datetime, timedelta

import numpy as np
from django.db import transaction

from audits import codec
from audits.models import Source, TelemetryHour
from audits.queries.scores import current_telemetry
from core import formats
from core.actor import Actor
from core.models import Permission, Resource
from core.services import resources
from rules.errors import InvalidInput
from rules.operating_day import HOUR
from rules.telemetry import TICK, Readings, by_hour, from_ms, merge

CLOCK_TOLERANCE = timedelta(minutes=5)
# No resource is this large, so such a reading is a sentinel or has the wrong unit.
LARGEST_READING_MW = 1_000_000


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
    _check(readings, now)
    resources.lock([resource.pk])
    batches, telemetry = by_hour(readings), current_telemetry(resource, source)
    held = {hour.start: hour for hour in telemetry.filter(start__range=(min(batches), max(batches)))}
    changed, read_on = [], []
    for start, batch in batches.items():
        before = held[start].readings if start in held else Readings.empty()
        if (after := merge(before, batch)) != before:
            hour = TelemetryHour(
                resource=resource, source=source, start=start, data=codec.pack(after), recorded_at=now
            )
            changed.append(hour)
            lookahead = resource.market.rules_at(start - HOUR).lookahead
            opening = start - TICK, start + lookahead
            if lookahead and after.between(*opening) != before.between(*opening):
                read_on.append(start - HOUR)
    if not changed:
        return 0
    # The ticks just after a record's last reading count only once a later one exists, however much later.
    last_start = telemetry.values_list("start", flat=True).last()
    if last_start and last_start < changed[-1].start:
        telemetry.filter(start=last_start).update(awaits_scoring=True)
    if read_on:
        # The hour before reads on into these, and should not wait for their own hour to end.
        telemetry.filter(start__range=(read_on[0], read_on[-1])).update(awaits_scoring=True)
    replaced = TelemetryHour.objects.filter(
        pk__in=[held[hour.start].pk for hour in changed if hour.start in held]
    )
    replaced.filter(scores=None, next_scores=None, previous_scores=None).delete()
    replaced.update(is_current=False, awaits_scoring=False, lacks_offer=False)
    TelemetryHour.objects.bulk_create(changed, batch_size=200)
    return len(changed)


def _check(readings: Readings, now: datetime) -> None:
    if (latest := from_ms(readings.time_ms[-1])) > now + CLOCK_TOLERANCE:
        message = f"The reading at {formats.moment(latest)} is in the future. Check the time zone."
        raise InvalidInput.because("in_the_future", message, "time")
    for field in ("setpoint_mw", "actual_mw"):
        if not (is_sound := np.abs(getattr(readings, field)) <= LARGEST_READING_MW).all():
            message = (
                f"The reading at {formats.moment(from_ms(readings.time_ms[is_sound.argmin()]))} must be a "
                f"number within ±{LARGEST_READING_MW:,} MW. Check its unit, or leave it out."
            )
            raise InvalidInput.because("reading_out_of_range", message, field)
