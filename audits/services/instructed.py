"""Scheduling instructed tests."""

from datetime import datetime

from django.db import transaction

from audits.models import InstructedTest
from audits.services import telling
from core.actor import Actor
from core.models import Permission, Resource
from core.services import resources
from core.services.saving import save_valid
from offers.queries import offer_day
from rules.errors import Conflict, InvalidInput
from rules.operating_day import hour_name


@transaction.atomic
def schedule_test(
    actor: Actor, resource: Resource, *, start: datetime, note: str = "", now: datetime
) -> InstructedTest:
    """Book an hour and tell the participant. No unit is started for a test, so it must be on offer then."""
    actor.require(Permission.OPERATE)
    hour = hour_name(start, resource.market.zone)
    if start <= now:
        raise InvalidInput.because("in_the_past", "Choose an hour that has not begun.", "start")
    if not resource.is_approved:
        message = f"{resource} is not approved to regulate, so it cannot be tested."
        raise Conflict.because("not_approved", message, "resource")
    if not offer_day(resource, resource.market.day_of(start)).terms_at(start).available:
        message = (
            f"{resource} is not offered as available in {hour}, and no unit is started "
            "for a test. Choose another hour."
        )
        raise Conflict.because("unavailable", message, "start")
    resources.lock([resource.pk])
    test = save_valid(InstructedTest(resource=resource, start=start, note=note, scheduled_at=now))
    summary = f"Scheduled a test of {resource} for {hour}. {note}".strip()
    resources.record_change(actor, resource, "instructed_test.scheduled", summary, now=now)
    telling.tell_of_instructed_test(test, now=now)
    return test


@transaction.atomic
def cancel_test(actor: Actor, test: InstructedTest, *, now: datetime) -> InstructedTest:
    actor.require(Permission.OPERATE)
    ahead = InstructedTest.objects.filter(pk=test.pk, cancelled_at=None, start__gt=now)
    if not ahead.update(cancelled_at=now):
        raise Conflict.because("not_ahead", "This test has begun, or was cancelled already.")
    test.cancelled_at = now
    summary = f"Cancelled the test of {test.resource} for {hour_name(test.start, test.market.zone)}."
    resources.record_change(actor, test.resource, "instructed_test.cancelled", summary, now=now)
    telling.tell_of_instructed_test(test, now=now)
    return test
