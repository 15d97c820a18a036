"""Keeping a resource's historic score, which goes back to clearing through `core`."""

from datetime import datetime

from django.db import transaction

from audits.queries.history import counted_hours, history_rule, last_restart
from audits.services import telling
from core import formats
from core.actor import Actor
from core.models import HistoricScore, Permission, Resource
from core.queries import historic_scores
from core.services import resources
from rules.errors import Conflict


def update_historic_score(resource: Resource, *, now: datetime) -> None:
    """Record any change, and tell of a crossing of the line. The caller holds the resource's lock."""
    if (rule := resource.market.rules_at(now).history) is None:
        return
    scores = list(counted_hours(resource, rule, last_restart(resource), rule.history_hours).values())
    before, score = historic_scores([resource], now)[resource.pk], rule.mean_of(scores)
    if score == before:
        return
    row = resource.historic_scores.create(effective_at=now, score=score, hours=len(scores))
    if rule.disqualifies(score) != rule.disqualifies(before) and not resource.market.is_shadow:
        telling.tell_of_standing(row, rule)


@transaction.atomic
def requalify(actor: Actor, resource: Resource, *, reason: str, now: datetime) -> HistoricScore:
    """Let a disqualified resource start again as a newcomer, as after a repair and a new test."""
    actor.require(Permission.OPERATE)
    resources.require_comment(reason)
    rule = history_rule(resource, now)
    resources.lock([resource.pk])
    if not rule.disqualifies(score := historic_scores([resource], now)[resource.pk]):
        message = f"{resource} is not disqualified: its historic score is {formats.percent(score)}%."
        raise Conflict.because("not_disqualified", message)
    row = resource.historic_scores.create(effective_at=now, score=rule.starting_score, restart_reason=reason)
    summary = f"Requalified {resource}, whose historic score was {formats.percent(score)}%. {reason}"
    resources.record_change(actor, resource, "resource.requalified", summary, now=now)
    telling.tell_of_standing(row, rule)
    return row
