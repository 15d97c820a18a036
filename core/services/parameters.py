"""Publishing a change to a market's parameters."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date, datetime
from typing import Any

from django.db import transaction

from core import formats
from core.actor import Actor
from core.editions import Edition, editions_of
from core.models import Market, ParameterSet, Permission
from core.models.fields import to_json
from core.services import changes
from core.services.saving import save_valid
from rules.errors import InvalidInput, Problem
from rules.operating_day import DAY
from rules.parameter_notes import NOTES
from rules.parameters import differences, with_values
from rules.rulebook import Parameters


@transaction.atomic
def publish_parameters(
    actor: Actor,
    market: Market,
    values: Mapping[str, Any],
    *,
    effective_date: date,
    reason: str,
    now: datetime,
) -> ParameterSet:
    """Change some parameters, named by path, from a day that has not begun.

    The change carries into later editions, except where one of them changes the same parameter itself.
    """
    actor.require(Permission.OPERATE)
    if effective_date <= (today := market.day_of(now)):
        message = f"That day has begun. The earliest date for a change is {formats.day(today + DAY)}."
        raise InvalidInput.because("day_has_begun", message, "effective_date")
    InvalidInput.raise_for(
        Problem("unused_parameter", f"{market} has no use for “{path}”, so it would change nothing.", path)
        for path in values
        if path in NOTES and not market.uses_parameter(path)
    )
    Market.objects.select_for_update(no_key=True).get(pk=market.pk)
    editions = editions_of(market)
    later = [edition for edition in editions if edition.begins_after(effective_date)]
    before = editions[-len(later) - 1].parameters
    parameters = with_values(before, values)
    if not (changed := differences(before, parameters)):
        raise InvalidInput.because(
            "no_change", "These values already apply on that day. Change at least one."
        )

    published = _append(market, effective_date, parameters, reason.strip(), now)
    for edition in later:
        parameters = _carried_into(edition, parameters)
        if parameters != edition.parameters:
            _append(market, edition.effective_date, parameters, edition.reason, now)
    market.forget_parameters()
    listed = ", ".join(f"{path} = {value}" for path, value in changed.items())
    summary = f"Parameters of {market} from {effective_date}: {listed}. {reason}"
    changes.record(actor, "parameters.published", summary, now=now)
    return published


def _carried_into(edition: Edition, parameters: Parameters) -> Parameters:
    try:
        return with_values(parameters, differences(edition.previous, edition.parameters))
    except InvalidInput as refusal:
        clash = f"This clashes with the change published for {formats.day(edition.effective_date)}."
        raise InvalidInput(
            replace(problem, message=f"{clash} {problem.message}") for problem in refusal.problems
        ) from None


def _append(
    market: Market, day: date | None, parameters: Parameters, reason: str, now: datetime
) -> ParameterSet:
    details = {"effective_date": day, "reason": reason, "published_at": now}
    return save_valid(ParameterSet(market=market, values=to_json(parameters), **details))
