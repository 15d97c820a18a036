"""A resource's way from registration, through the eligibility checklist, to staff's decision."""

from collections.abc import Iterator, Mapping
from datetime import datetime
from typing import Any

from django.db import transaction
from django.db.models import Max

from core.actor import Actor
from core.models import Attestation, Market, Participant, Permission, Resource
from core.models.resources import RESOURCE_TYPES
from core.queries import checklist_of
from core.services import notices, resources
from core.services.managers import require_manager
from core.services.saving import assign, save_valid, taken
from rules.errors import Conflict, InvalidInput, Problem
from rules.register import Detail
from rules.resources import ResourceType, Storage, limit_problems

DETAILS = (
    *("name", "asset_id", "type", "floor_mw", "ceiling_mw", "deadband_mw", "pricing_node"),
    *("first_dispatch_method", *(detail.value for detail in Detail)),
)
"""What a registration states. Status, factors and exclusion are for staff to decide."""

FIXED_BY_APPROVAL = {
    "asset_id": "Files and selection runs refer to the asset ID, so it cannot change after approval.",
    "type": "The type cannot change after approval. Register a new resource.",
    "storage": "Whether it is storage cannot change after approval. Register a new resource.",
    "first_dispatch_method": "After approval, a change of dispatch method needs notice.",
}
_FIRST_ASSET_ID = 1001


@transaction.atomic
def register(
    actor: Actor, market: Market, lead_participant: Participant, *, now: datetime, **details: Any
) -> Resource:
    """Apply for a resource to take part. With no `asset_id` it gets the next free one."""
    require_manager(actor, lead_participant.pk)
    resource = Resource(market=market, lead_participant=lead_participant, **_only_details(details))
    if resource.asset_id is None:
        resource.asset_id = (
            Resource.objects.aggregate(top=Max("asset_id"))["top"] or _FIRST_ASSET_ID - 1
        ) + 1
    InvalidInput.raise_for(_problems(resource, now))
    save_valid(resource)
    resources.record_change(actor, resource, "resource.registered", f"Registered {resource}.", now=now)
    _tell_staff(actor, resource, now)
    return resource


@transaction.atomic
def amend(actor: Actor, resource: Resource, *, now: datetime, **details: Any) -> Resource:
    """Change some of a resource's details, from now on."""
    resource = resources.locked_for_editing(actor, resource)
    changed = assign(resource, _only_details(details))
    if not changed:
        return resource
    if not resource.is_draft:
        fixed = [name for name in changed if name in FIXED_BY_APPROVAL]
        InvalidInput.raise_for(Problem("fixed", FIXED_BY_APPROVAL[name], name) for name in fixed)
    InvalidInput.raise_for(_problems(resource, now))
    save_valid(resource)
    subject, body = f"The details of {resource} have changed", f"Changed {'; '.join(changed.values())}."
    if resource.is_draft:
        resources.record_change(actor, resource, "resource.amended", f"{resource}: {body}", now=now)
    else:
        resources.announce(actor, resource, "resource.amended", subject, body, now=now)
    if changed.keys() != {"name"}:
        resources.void_attestations(actor, resource, now=now)
    return resource


@transaction.atomic
def attest(actor: Actor, resource: Resource, items: Mapping[str, bool], *, now: datetime) -> None:
    """Record, by code, which of staff's checklist items are met. Items left out stay as they are."""
    resource = _pending(actor, resource)
    checks = {check.code: check for check in checklist_of(resource, now) if check.is_attested}
    InvalidInput.raise_for(
        Problem("unknown_item", f"Staff record only {', '.join(checks)}.", code)
        for code in items
        if code not in checks
    )
    for code, is_met in items.items():
        if is_met == checks[code].is_met:
            continue
        if is_met:
            Attestation.objects.create(resource=resource, code=code, recorded_by=actor.user, recorded_at=now)
        else:
            resource.attestations.filter(code=code).delete()
        summary = f"{resource}: recorded “{checks[code].requirement}” as {'met' if is_met else 'not met'}."
        resources.record_change(actor, resource, "resource.attested", summary, now=now)


@transaction.atomic
def approve(
    actor: Actor,
    resource: Resource,
    *,
    has_history: bool = False,
    sustains_an_hour: bool = False,
    comment: str = "",
    now: datetime,
) -> Resource:
    """Admit an eligible resource. The rulebook says, from staff's two findings, whether it starts in test."""
    resource = _pending(actor, resource)
    Conflict.raise_for(
        Problem("not_eligible", f"Not met: {check.requirement}. {check.finding}", check.code)
        for check in checklist_of(resource, now)
        if not check.is_met
    )
    in_test = resource.market.rules_at(now).starts_in_test(
        ResourceType(resource.type), has_history=has_history, sustains_an_hour=sustains_an_hour
    )
    resource.approved_at = resource.approved_at or now
    _decide(
        resource, Resource.Status.TEST_ENVIRONMENT if in_test else Resource.Status.QUALIFIED, comment, now
    )
    subject = f"{resource} is approved{' for the test environment' if in_test else ''}"
    body = f"It can be selected once it is offered as available. {comment}".strip()
    resources.announce(actor, resource, "resource.approved", subject, body, now=now)
    return resource


@transaction.atomic
def reject(actor: Actor, resource: Resource, *, comment: str, now: datetime) -> Resource:
    resource = _pending(actor, resource)
    resources.require_comment(comment)
    _decide(resource, Resource.Status.REJECTED, comment, now)
    subject = f"The registration of {resource} is rejected"
    resources.announce(actor, resource, "resource.rejected", subject, comment, now=now)
    return resource


@transaction.atomic
def resubmit(actor: Actor, resource: Resource, *, now: datetime) -> Resource:
    """Put a rejected resource before staff again."""
    require_manager(actor, resource.lead_participant_id)
    resource = resources.locked(resource)
    if resource.status != Resource.Status.REJECTED:
        raise Conflict.because("not_rejected", f"{resource} is not rejected, so it needs no new application.")
    resource.status, resource.status_comment = Resource.Status.PENDING, ""
    save_valid(resource)
    resources.record_change(actor, resource, "resource.resubmitted", f"Resubmitted {resource}.", now=now)
    _tell_staff(actor, resource, now)
    return resource


def _only_details(details: dict[str, Any]) -> dict[str, Any]:
    if others := details.keys() - set(DETAILS):
        raise TypeError(f"A registration does not state {', '.join(sorted(others))}.")
    return details


def _problems(resource: Resource, now: datetime) -> Iterator[Problem]:
    rules, type = resource.market.rules_at(now), ResourceType(resource.type)
    if type not in rules.resource_types:
        types = ", ".join(RESOURCE_TYPES[each] for each in rules.resource_types)
        yield Problem("type_not_allowed", f"This market takes no such resource. It takes: {types}.", "type")
    in_market = Resource.objects.filter(market=resource.market)
    yield from taken(resource, "name", in_market, "That name is taken in this market. Choose another.")
    if resource.name.isdecimal():
        yield Problem("invalid", "Files would take a name of digits for an asset ID. Add a letter.", "name")
    yield from limit_problems(type, resource.floor_mw, resource.ceiling_mw)
    methods = rules.dispatch_methods(type, Storage(resource.storage))
    if resource.is_draft and resource.first_dispatch_method not in methods:
        message = f"This type of resource is dispatched by {' or '.join(methods)}."
        yield Problem("method_not_allowed", message, "first_dispatch_method")
    for detail in (each for each in Detail if each not in rules.details_of(type)):
        if getattr(resource, detail) != getattr(Resource(), detail):
            message = "This market's rules have no use for this, for this type of resource. Leave it out."
            yield Problem("not_registered", message, detail.value)


def _pending(actor: Actor, resource: Resource) -> Resource:
    actor.require(Permission.OPERATE)
    resource = resources.locked(resource)
    if resource.status != Resource.Status.PENDING:
        message = f"{resource} is not awaiting approval. Its status is “{resource.get_status_display()}”."
        raise Conflict.because("not_pending", message)
    return resource


def _decide(resource: Resource, status: Resource.Status, comment: str, now: datetime) -> None:
    resource.status, resource.status_comment = status, comment
    save_valid(resource)
    for notice in resource.market.notices.filter(key__startswith=_notice_key(resource), dismissed_at=None):
        notices.withdraw(notice.key, now=now)


def _tell_staff(actor: Actor, resource: Resource, now: datetime) -> None:
    if not actor.can(Permission.OPERATE):
        earlier = resource.market.notices.filter(key__startswith=_notice_key(resource)).count()
        notices.notify(
            resource.market,
            None,
            key=f"{_notice_key(resource)}{earlier}",
            subject=f"{resource.lead_participant} has registered {resource}",
            body="Record its eligibility checklist, then approve or reject it.",
            url=resource.details_url,
            now=now,
        )


def _notice_key(resource: Resource) -> str:
    return f"registration:{resource.pk}:"
