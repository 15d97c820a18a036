"""The resource register: entering a resource, its owners and sub-resources, and what its writers share."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from datetime import date, datetime
from decimal import Decimal
from typing import Any
from uuid import uuid4

from django.db import transaction
from django.db.models.functions import Lower

from core.actor import Actor
from core.models import AuditedLimit, Ownership, Participant, Permission, Resource, SubResource
from core.queries import share_totals
from core.services import changes, notices
from core.services.managers import require_manager
from core.services.saving import save_valid
from rules.errors import InvalidInput, NotAllowed, Problem
from rules.money import ZERO, plain
from rules.register import Member
from rules.resources import ResourceType

LONGEST_COMMENT = 300
MOST_SUB_RESOURCES = 10_000


@transaction.atomic
def add_resource(actor: Actor, *, now: datetime, **details: Any) -> Resource:
    """Enter a resource as staff, with its status and factors as given and no checklist."""
    actor.require(Permission.OPERATE)
    resource = Resource(**details)
    resource.approved_at = now if resource.is_approved else None
    save_valid(resource)
    record_change(actor, resource, "resource.added", f"Added {resource}.", now=now)
    return resource


@transaction.atomic
def set_owners(
    actor: Actor, resource: Resource, shares: Mapping[Participant, Decimal], *, since: date, now: datetime
) -> None:
    """Record who owns a resource from a day on, in percent. A draft's shares may still fall short of 100."""
    resource = locked_for_editing(actor, resource)
    total = sum(shares.values(), ZERO)
    if not shares or min(shares.values()) <= 0 or total > 100 or (total < 100 and not resource.is_draft):
        message = f"Shares must each be above 0% and add up to 100%. These add up to {plain(total)}%."
        raise InvalidInput.because("shares_not_whole", message, "owners")
    unfinished = [day for day, percent in share_totals(resource).items() if percent != 100]
    resource.ownerships.filter(effective_date__in=[since, *unfinished]).delete()
    for owner, share in shares.items():
        save_valid(Ownership(resource=resource, participant=owner, effective_date=since, share_percent=share))
    owners = ", ".join(f"{owner} {plain(share)}%" for owner, share in shares.items())
    record_change(
        actor, resource, "resource.owners_set", f"Owners of {resource} from {since}: {owners}.", now=now
    )


def set_owners_by_code(
    actor: Actor, resource: Resource, shares: Sequence[tuple[str, Decimal]], *, since: date, now: datetime
) -> None:
    """The same, with owners named by code, because a participant cannot list the others."""
    require_editor(actor, resource)
    named = Participant.objects.alias(key=Lower("code")).filter(key__in=[code.lower() for code, _ in shares])
    by_code = {participant.code.lower(): participant for participant in named}
    by_owner: dict[Participant, Decimal] = {}
    problems = []
    for row, (code, share) in enumerate(shares, 1):
        if (owner := by_code.get(code.lower())) is None:
            message = f"No participant has the code “{code}”. Ask the owner for its code."
            problems.append(Problem("unknown_participant", message, "participant", row))
        elif owner in by_owner:
            problems.append(Problem("repeated", f"“{code}” is listed twice.", "participant", row))
        else:
            by_owner[owner] = share
    InvalidInput.raise_for(problems)
    set_owners(actor, resource, by_owner, since=since, now=now)


@transaction.atomic
def set_sub_resources(actor: Actor, resource: Resource, members: Sequence[Member], *, now: datetime) -> None:
    """Replace an aggregate's list. A draft's faults go on its checklist, and any other's are refused."""
    resource = locked_for_editing(actor, resource)
    rules = resource.market.rules_at(now)
    if members and not rules.may_aggregate(ResourceType(resource.type)):
        raise InvalidInput.because("cannot_aggregate", "This type of resource cannot have sub-resources.")
    InvalidInput.raise_for(_listing_problems(members))
    if not resource.is_draft:
        InvalidInput.raise_for(rules.check_aggregation(resource.facts_at(now), members))
    if list(members) == [each.member for each in resource.sub_resources.all()]:
        return
    resource.sub_resources.all().delete()
    SubResource.objects.bulk_create(SubResource(resource=resource, **asdict(each)) for each in members)
    total_mw = plain(sum((each.capacity_mw for each in members), ZERO))
    summary = f"Sub-resources of {resource}: {len(members):,}, with {total_mw} MW in all."
    record_change(actor, resource, "resource.sub_resources_set", summary, now=now)
    void_attestations(actor, resource, now=now)


def _listing_problems(members: Sequence[Member]) -> Iterator[Problem]:
    if len(members) > MOST_SUB_RESOURCES:
        yield Problem("too_many", f"An aggregate has at most {MOST_SUB_RESOURCES:,} sub-resources.")
        return
    names = set()
    for row, member in enumerate(members, 1):
        if member.name.casefold() in names:
            yield Problem("repeated", f"“{member.name}” is listed twice.", "name", row)
        if member.capacity_mw <= 0:
            yield Problem("not_positive", "Capacity must be above 0 MW.", "capacity_mw", row)
        names.add(member.name.casefold())


def void_attestations(actor: Actor, resource: Resource, *, now: datetime) -> None:
    """Staff vouched for the resource as it was described, so the participant's changes undo their records."""
    if not actor.can(Permission.OPERATE) and resource.attestations.all().delete()[0]:
        summary = f"{resource} was amended, so staff must record its checklist again."
        record_change(actor, resource, "resource.checklist_cleared", summary, now=now)


def limit_by_audit(
    resource: Resource, *, capacity_mw: Decimal | None, arr_mw_per_min: Decimal | None, now: datetime
) -> None:
    """Bind the resource's offers to audited values. None lifts a limit."""
    AuditedLimit.objects.create(
        resource=resource, effective_at=now, capacity_mw=capacity_mw, arr_mw_per_min=arr_mw_per_min
    )


def record_change(actor: Actor, resource: Resource, action: str, summary: str, *, now: datetime) -> None:
    """Log a change that concerns a resource, where its lead participant can read it."""
    url = resource.get_absolute_url()
    changes.record(actor, action, summary, participant_id=resource.lead_participant_id, url=url, now=now)


def lock(resource_ids: list[int]) -> None:
    """Make other writers of these resources wait until this transaction ends."""
    list(
        Resource.objects.select_for_update(no_key=True)
        .filter(pk__in=resource_ids)
        .order_by("pk")
        .values("pk")
    )


def locked(resource: Resource) -> Resource:
    """The resource as it is stored now, which nobody else can change until this transaction ends."""
    lock([resource.pk])
    return Resource.objects.select_related("market", "lead_participant").get(pk=resource.pk)


def locked_for_editing(actor: Actor, resource: Resource) -> Resource:
    resource = locked(resource)
    require_editor(actor, resource)
    return resource


def require_editor(actor: Actor, resource: Resource) -> None:
    """The lead participant's administrator edits a draft. Once it has been approved, only staff do."""
    require_manager(actor, resource.lead_participant_id)
    if not (resource.is_draft or actor.can(Permission.OPERATE)):
        message = f"{resource} has been approved, so only staff may change this. Ask them."
        raise NotAllowed.because("already_approved", message)


def require_comment(comment: str) -> None:
    if not comment.strip():
        raise InvalidInput.because("required", "Give a comment. The participant will see it.", "comment")
    if len(comment) > LONGEST_COMMENT:
        raise InvalidInput.because("max_length", f"Use at most {LONGEST_COMMENT} characters.", "comment")


def announce(
    actor: Actor, resource: Resource, action: str, subject: str, body: str, *, now: datetime
) -> None:
    """Log what staff have decided, and tell the lead participant."""
    record_change(actor, resource, action, f"{subject}. {body}".strip(), now=now)
    notices.notify(
        resource.market,
        resource.lead_participant_id,
        key=f"{action}:{uuid4()}",
        subject=subject,
        body=body,
        url=resource.details_url,
        now=now,
    )
