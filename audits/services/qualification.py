"""Staff's decisions on the evidence: proposed factors, and the end of a test."""

from datetime import datetime
from decimal import Decimal

from django.db import transaction

from audits.queries.qualification import proposal_for
from audits.services import telling
from core.actor import Actor
from core.models import Permission, Resource
from core.services.qualification import end_test, set_factors
from rules.errors import Conflict, InvalidInput
from rules.money import plain


def accept_factors(
    actor: Actor,
    resource: Resource,
    *,
    derate_factor: Decimal | None = None,
    service_factor: Decimal | None = None,
    energy_mwh: Decimal | None = None,
    comment: str,
    now: datetime,
) -> Resource:
    """Accept either proposed factor or both. Staff name the values, so they accept only what they saw."""
    actor.require(Permission.OPERATE)
    if not resource.market.rules_at(now).proposes_factors:
        raise InvalidInput.because("no_factors", "This market's rules use no derate or service factor.")
    accepted = {"derate_factor": derate_factor, "service_factor": service_factor}
    if derate_factor is None and service_factor is None:
        raise InvalidInput.because("required", "Choose the derate factor, the service factor or both.")
    if (proposed := proposal_for(resource, energy_mwh=energy_mwh, now=now).factors) is None:
        raise Conflict.because("no_proposal", f"{resource} has too few recent hours for a proposal.")
    for name, value in accepted.items():
        if value is not None and value != (current := getattr(proposed, name)):
            message = f"The proposed {name.replace('_', ' ')} is now {plain(current)}, not {plain(value)}."
            raise Conflict.because("proposal_changed", message)
    return set_factors(actor, resource, **accepted, comment=comment, now=now)


@transaction.atomic
def decide_test(actor: Actor, resource: Resource, *, qualify: bool, comment: str, now: datetime) -> Resource:
    """Qualify or reject a resource in the test environment, and tell its participant."""
    resource = end_test(actor, resource, qualify=qualify, comment=comment, now=now)
    telling.tell_of_ended_test(resource, now=now)
    return resource
