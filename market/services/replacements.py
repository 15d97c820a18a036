"""Staff's replacement of a resource within the hour."""

from copy import copy
from datetime import datetime

from django.db import transaction

from core.actor import Actor
from core.models import Permission, Resource
from core.services import changes
from market.awards import award_for, carried_into, spans_after
from market.entrants import DayInputs
from market.models import Award, Instruction, SelectionRun
from market.queries.selection import awards_by_resource, standing_run
from market.run_inputs import Entrant, Reason
from market.services.posting import continue_run
from market.services.series import lock_market
from market.services.steering import instruct
from market.services.telling import tell_of_changes
from rules.errors import Conflict, InvalidInput
from rules.operating_day import hour_name, hour_of


@transaction.atomic
def add_replacement(
    actor: Actor,
    resource: Resource,
    *,
    reason: str,
    in_place_of: Resource | None = None,
    now: datetime,
) -> SelectionRun:
    """Assign a resource for the rest of this hour, with no new selection and no change of price.

    The resource that it stands in for is released, and is forced out until the hour ends.
    """
    actor.require(Permission.OPERATE)
    market, start = resource.market, hour_of(now)
    if reason not in Instruction.Reason.values:
        raise InvalidInput.because("reason_required", "Choose one of the listed reasons.", "reason")
    lock_market(market)
    if (standing := standing_run(market, start)) is None:
        message = f"{hour_name(start, market.zone)} has not been selected. Select it first."
        raise Conflict.because("not_selected", message)
    earlier, day = awards_by_resource(standing), DayInputs(market, market.day_of(start))
    entrant = _stand_in(resource, day.entrants(start, earlier, now), earlier)

    run = copy(standing)
    run.pk, run._state.adding, run.ran_at, run.ran_by = None, True, now, actor.user
    continue_run(run, standing, SelectionRun.Kind.REPLACEMENT)
    awards = {pk: carried_into(run, award) for pk, award in earlier.items()}
    version, detail = day.offers[resource.pk].version_at(start), Instruction.Reason(reason).label
    decision = Reason.TEST_ENVIRONMENT if entrant.ruling == Reason.TEST_ENVIRONMENT else Reason.REPLACEMENT
    awards[resource.pk] = award_for(run, entrant, decision, version, earlier.get(resource.pk))
    awards[resource.pk].detail = detail
    if in_place_of:
        _release(awards.get(in_place_of.pk) if in_place_of != resource else None, run, detail)
        instruct(
            actor,
            market,
            kind=Instruction.Kind.FORCE_OUT,
            resource=in_place_of,
            reason=reason,
            start=start,
            end=run.end,
            now=now,
        )

    market.runs.filter(pk=standing.pk).update(is_current=False)
    run.save()
    Award.objects.bulk_create(awards.values())
    tell_of_changes(run, awards.values(), earlier)
    summary = f"Added {resource} as a replacement in {hour_name(start, market.zone)}: {detail}."
    changes.record(actor, "selection.replacement", summary, url=run.get_absolute_url(), now=now)
    return run


def _stand_in(resource: Resource, entrants: list[Entrant], earlier: dict[int, Award]) -> Entrant:
    entrant = next((each for each in entrants if each.resource_id == resource.pk), None)
    if entrant is None or entrant.is_barred:
        why = entrant.ruling.label if entrant and entrant.ruling else resource.get_status_display()
        if entrant and entrant.ruling == Reason.INELIGIBLE:
            why = entrant.detail.rstrip(".")
        raise InvalidInput.because("cannot_regulate", f"{resource} cannot regulate now. {why}.", "resource")
    if resource.pk in earlier and earlier[resource.pk].is_assigned_to_the_end:
        raise InvalidInput.because("already_assigned", f"{resource} is already regulating.", "resource")
    return entrant


def _release(award: Award | None, run: SelectionRun, detail: str) -> None:
    if award is None or not award.is_assigned_to_the_end:
        raise InvalidInput.because("not_assigned", "That resource is not regulating now.", "in_place_of")
    award.spans = spans_after(award.spans, run.offset_seconds, False)
    award.is_selected, award.decision, award.detail = bool(award.spans), Reason.FORCED_OUT, detail
    if not award.is_selected:
        award.reason = award.decision
