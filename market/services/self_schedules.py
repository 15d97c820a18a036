"""Requests to start, change or stop self-scheduling, and what staff do about them."""

from dataclasses import replace
from datetime import datetime
from decimal import Decimal

from django.db import transaction

from core.actor import Actor
from core.models import Market, Permission, Resource
from core.services import changes, notices
from core.services.saving import save_valid
from market.models import Instruction, SelfScheduleRequest
from market.queries.selection import standing_run
from market.queries.self_schedules import last_approved, room_for, rules_for_requests, self_schedules
from market.services.selection import name_hours, request_selection
from market.services.series import lock_market
from market.services.steering import instruct
from offers.queries import energy_curves, offer_day
from rules.errors import Conflict, InvalidInput, Problem
from rules.offers import Physical, values_of
from rules.operating_day import HOUR, hour_name, hour_of, hours_between
from rules.self_scheduling import Ask

Status = SelfScheduleRequest.Status

LIMIT_FIELDS = ("arr_mw_per_min", "high_limit_mw", "low_limit_mw")
MOST_DIRECTED_HOURS = 24


@transaction.atomic
def send_request(
    actor: Actor,
    resource: Resource,
    *,
    ask: str,
    limitation: str = "",
    now: datetime,
    **limits: Decimal | None,
) -> SelfScheduleRequest:
    """A limit that is left out is that of the present self-schedule, or else that of the offer."""
    actor.require_for(resource.lead_participant_id, Permission.TRADE)
    market, limitation = resource.market, limitation.strip()
    rules, given = (
        rules_for_requests(market, now),
        {name: mw for name, mw in limits.items() if mw is not None},
    )
    lock_market(market)
    if waiting := resource.self_schedule_requests.filter(status=Status.PENDING).first():
        message = f"{resource}'s request {waiting.purpose} still awaits staff. Withdraw it first."
        raise Conflict.because("request_pending", message, "resource")
    last = last_approved([resource]).get(resource.pk)
    InvalidInput.raise_for(
        rules.check_request(
            Ask(ask), last.approval if last else None, is_physical=bool(limitation), now=now, zone=market.zone
        )
    )
    if ask == Ask.STOP:
        InvalidInput.raise_for(
            Problem("not_wanted", "A stop has no limits. Leave it blank.", n) for n in given
        )
    else:
        start = hour_of(rules.takes_effect_at(now))
        given = values_of(
            _checked_limits(resource, start, last.limits if last else None, given), LIMIT_FIELDS
        )
    request = SelfScheduleRequest(
        resource=resource, ask=ask, limitation=limitation, requested_by=actor.user, requested_at=now, **given
    )
    save_valid(request)
    subject = f"{resource} asks {request.purpose}"
    body = f"Physical limitation: {limitation}" if limitation else "Approve it, or refuse it."
    notices.notify(
        market,
        None,
        key=_asking_key(request),
        subject=subject,
        body=body,
        url=request.get_absolute_url(),
        now=now,
    )
    _log(actor, "requested", f"{subject}.", request, now)
    return request


@transaction.atomic
def decide_request(
    actor: Actor, request: SelfScheduleRequest, *, approve: bool, answer: str = "", now: datetime
) -> SelfScheduleRequest:
    """An approval that applies at once has the rest of the hour selected again."""
    actor.require(Permission.OPERATE)
    market = request.market
    _take_pending(request)
    request.answer, outcome = answer.strip(), "refused"
    if approve:
        rules = rules_for_requests(market, now)
        effective_at = rules.takes_effect_at(now)
        if request.limits:
            Conflict.raise_for(rules.check_approval(room_for(request, effective_at)))
        request.effective_at = effective_at
        outcome = f"approved from {effective_at.astimezone(market.zone):%H:%M %Z on %Y-%m-%d}"
        _select_again(actor, market, hour_of(effective_at), now)
    elif not request.answer:
        message = "Say how it would harm reliability, or that it would exceed the requirement."
        raise InvalidInput.because("answer_required", message, "answer")
    _close(request, Status.APPROVED if approve else Status.REFUSED, now)
    subject = f"{request.resource}'s request {request.purpose} is {outcome}"
    _tell_owner(request, f"self-schedule-decided:{request.pk}", subject, request.answer, now)
    _log(actor, request.status, f"{subject}.", request, now)
    return request


@transaction.atomic
def withdraw_request(actor: Actor, request: SelfScheduleRequest, *, now: datetime) -> SelfScheduleRequest:
    actor.require_for(request.resource.lead_participant_id, Permission.TRADE)
    _take_pending(request)
    _close(request, Status.WITHDRAWN, now)
    _log(actor, "withdrawn", f"Withdrew {request.resource}'s request {request.purpose}.", request, now)
    return request


@transaction.atomic
def direct_for_reliability(
    actor: Actor, request: SelfScheduleRequest, *, hours: int, note: str = "", now: datetime
) -> Instruction:
    """Force a self-scheduled unit in from this hour on, so that those hours settle as directed."""
    actor.require(Permission.OPERATE)
    market, resource, start = request.market, request.resource, hour_of(now)
    if not 1 <= hours <= MOST_DIRECTED_HOURS:
        raise InvalidInput.because("out_of_range", f"Give 1 to {MOST_DIRECTED_HOURS} hours.", "hours")
    if not request.limits or self_schedules(market, now, now).holding_at(now).get(resource.pk) != request:
        raise Conflict.because("not_self_scheduled", f"{resource} is not self-scheduled by this request now.")
    end = start + hours * HOUR
    instruction = instruct(
        actor,
        market,
        kind=Instruction.Kind.FORCE_IN,
        reason=Instruction.Reason.RELIABILITY,
        resource=resource,
        start=start,
        end=end,
        note=note,
        now=now,
    )
    _select_again(actor, market, start, now)
    subject = f"{resource} is directed for reliability in {name_hours(market, hours_between(start, end))}"
    body = "Those hours do not settle as self-scheduled."
    _tell_owner(request, f"self-schedule-directed:{instruction.pk}", subject, body, now)
    _log(actor, "directed", f"{subject}.", request, now)
    return instruction


def _checked_limits(
    resource: Resource, start: datetime, present: Physical | None, given: dict[str, Decimal]
) -> Physical:
    """The limits to self-schedule on, which must pass for an offer in the hour from `start`."""
    market, day = resource.market, resource.market.day_of(start)
    if resource.status != Resource.Status.QUALIFIED or resource.exclusion_reason:
        message = (
            f"Only a qualified resource that is not excluded may self-schedule, and {resource} is not one."
        )
        raise InvalidInput.because("not_qualified", message, "resource")
    offer = offer_day(resource, day).terms_at(start)
    if not offer.available:
        message = f"{resource} must be offered as available in {hour_name(start, market.zone)}."
        raise InvalidInput.because("unavailable", message, "resource")
    if resource.is_limited_energy and present is None:
        message = "A limited-energy generator must redeclare this limit to self-schedule."
        lacking = (name for name in ("high_limit_mw", "low_limit_mw") if name not in given)
        InvalidInput.raise_for(Problem("redeclaration_required", message, name) for name in lacking)
    limits = replace(present or offer.physical, **given)  # type: ignore[arg-type]
    if limits == present:
        message = "These are the limits that it already has. Change at least one."
        raise InvalidInput.because("nothing_changed", message, "high_limit_mw")
    facts = energy_curves(market, day, [resource.pk]).facts_at(resource, start)
    InvalidInput.raise_for(market.rules_on(day).check_offer(offer.overridden(limits, None), facts))
    return limits


def _take_pending(request: SelfScheduleRequest) -> None:
    lock_market(request.market)
    request.refresh_from_db(fields=["status"])
    if not request.is_pending:
        raise Conflict.because("already_closed", f"This request has already been {request.status}.")


def _close(request: SelfScheduleRequest, status: Status, now: datetime) -> None:
    request.status, request.closed_at = status, now
    save_valid(request)
    notices.withdraw(_asking_key(request), now=now)


def _select_again(actor: Actor, market: Market, start: datetime, now: datetime) -> None:
    if standing_run(market, start):
        request_selection(actor, market, [start], now=now)


def _asking_key(request: SelfScheduleRequest) -> str:
    return f"self-schedule-asked:{request.pk}"


def _tell_owner(request: SelfScheduleRequest, key: str, subject: str, body: str, now: datetime) -> None:
    owner_id, url = request.resource.lead_participant_id, request.get_absolute_url()
    notices.notify(request.market, owner_id, key=key, subject=subject, body=body, url=url, now=now)


def _log(actor: Actor, event: str, summary: str, request: SelfScheduleRequest, now: datetime) -> None:
    owner_id, url = request.resource.lead_participant_id, request.get_absolute_url()
    changes.record(actor, f"self_schedule.{event}", summary, participant_id=owner_id, url=url, now=now)
