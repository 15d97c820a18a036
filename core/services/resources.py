"""The resource register."""

from collections.abc import Mapping
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.db import transaction

from core.actor import Actor
from core.models import AuditedLimit, Ownership, Participant, Permission, Resource
from core.services import changes
from core.services.saving import save_valid
from rules.errors import InvalidInput
from rules.money import plain


@transaction.atomic
def add_resource(actor: Actor, *, now: datetime, **details: Any) -> Resource:
    """Enter a resource as staff, with its status and factors as given."""
    actor.require(Permission.OPERATE)
    resource = save_valid(Resource(**details))
    record_change(actor, resource, "resource.added", f"Added {resource}.", now=now)
    return resource


@transaction.atomic
def set_owners(
    actor: Actor, resource: Resource, shares: Mapping[Participant, Decimal], *, since: date, now: datetime
) -> None:
    """Record who owns a resource from a day on, in percent."""
    actor.require(Permission.OPERATE)
    total = sum(shares.values(), Decimal(0))
    if total != 100 or min(shares.values()) <= 0:
        message = f"Shares must each be above 0% and add up to 100%. These add up to {plain(total)}%."
        raise InvalidInput.because("shares_not_whole", message, "owners")
    resource.ownerships.filter(effective_date=since).delete()
    for owner, share in shares.items():
        save_valid(Ownership(resource=resource, participant=owner, effective_date=since, share_percent=share))
    owners = ", ".join(f"{owner} {plain(share)}%" for owner, share in shares.items())
    record_change(
        actor, resource, "resource.owners_set", f"Owners of {resource} from {since}: {owners}.", now=now
    )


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
