"""Staff's reports of how a generator stands, where that decides whether it may be assigned."""

from collections.abc import Sequence
from datetime import datetime

from django.db import transaction
from django.urls import reverse

from core.actor import Actor
from core.models import Permission, Resource
from core.services import changes
from market.models import UnitReport
from market.services.selection import name_hours
from market.wording import reads
from rules.errors import InvalidInput
from rules.money import plain
from rules.operating_day import hour_of
from rules.rulebook.selection import Reading
from rules.selection import UnitState


@transaction.atomic
def report_state(
    actor: Actor, resource: Resource, starts: Sequence[datetime], state: UnitState, *, now: datetime
) -> list[UnitReport]:
    """It counts from the next run of each hour. A regulating unit that now fails a test is released."""
    actor.require(Permission.OPERATE)
    market = resource.market
    if not reads(market, Reading.UNIT_STATE):
        message = f"The rules of {market} do not ask for a unit's state. Force the resource out instead."
        raise InvalidInput.because("not_in_rulebook", message, "resource")
    if not starts or any(start != hour_of(start) for start in starts):
        raise InvalidInput.because("not_an_hour", "A report holds for whole clock hours.", "start")
    if state.output_mw is not None and state.output_mw < 0:
        message = f"A generator's output cannot be {plain(state.output_mw)} MW. Give 0 or more."
        raise InvalidInput.because("out_of_range", message, "output_mw")
    summary = f"Reported the state of {resource} for {name_hours(market, starts)}."
    url = reverse("unit-reports", query={"market": market.slug, "date": market.day_of(starts[0])})
    changes.record(actor, "unit.reported", summary, url=url, now=now)
    return UnitReport.objects.bulk_create(
        UnitReport(
            resource=resource,
            start=start,
            is_dispatched=state.is_dispatched,
            has_sound_telemetry=state.has_sound_telemetry,
            output_mw=state.output_mw,
            reported_by=actor.user,
            reported_at=now,
        )
        for start in starts
    )
