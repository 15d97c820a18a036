"""What staff conclude from a resource's performance: its factors, the end of its test, and exclusion."""

from datetime import datetime
from decimal import Decimal

from django.db import transaction

from core.actor import Actor
from core.models import Permission, Resource
from core.services import resources
from core.services.saving import save_valid
from rules.errors import Conflict, InvalidInput, Problem
from rules.money import plain


@transaction.atomic
def set_factors(
    actor: Actor,
    resource: Resource,
    *,
    derate_factor: Decimal | None = None,
    service_factor: Decimal | None = None,
    comment: str,
    now: datetime,
) -> Resource:
    """Change either factor or both, from the next selection on."""
    resource = _locked(actor, resource, comment)
    if derate_factor is None and service_factor is None:
        raise InvalidInput.because("no_change", "Give a new value for at least one factor.")
    given = {"derate_factor": derate_factor, "service_factor": service_factor}
    InvalidInput.raise_for(
        Problem("not_registered", "This market's rules have no use for this factor. Leave it out.", name)
        for name, value in given.items()
        if value is not None and name not in resource.market.rules_at(now).resource_factors
    )
    if derate_factor is not None:
        resource.derate_factor, resource.derate_comment = derate_factor, comment
    if service_factor is not None:
        resource.service_factor, resource.service_comment = service_factor, comment
    save_valid(resource)
    factors = ", ".join(
        f"{name.replace('_', ' ')} {plain(value)}" for name, value in given.items() if value is not None
    )
    resources.record_change(
        actor, resource, "resource.factors_set", f"{resource}: {factors}. {comment}", now=now
    )
    return resource


@transaction.atomic
def end_test(actor: Actor, resource: Resource, *, qualify: bool, comment: str, now: datetime) -> Resource:
    """Take a resource out of the test environment, as qualified or as rejected."""
    resource = _locked(actor, resource, comment)
    if resource.status != Resource.Status.TEST_ENVIRONMENT:
        raise Conflict.because("not_in_test", f"{resource} is not in the test environment.")
    resource.status = Resource.Status.QUALIFIED if qualify else Resource.Status.REJECTED
    resource.status_comment = comment
    save_valid(resource)
    summary = f"{resource} left the test environment as {resource.status}. {comment}"
    resources.record_change(actor, resource, "resource.test_ended", summary, now=now)
    return resource


@transaction.atomic
def set_exclusion(actor: Actor, resource: Resource, *, reason: str, now: datetime) -> Resource:
    """Keep a resource out of every selection from now on, or with a blank reason let it back in."""
    actor.require(Permission.OPERATE)
    resource, reason = resources.locked(resource), reason.strip()
    if reason != resource.exclusion_reason:
        resource.exclusion_reason = reason
        save_valid(resource)
        subject = f"{resource} is {'' if reason else 'no longer '}excluded from selection"
        resources.announce(actor, resource, "resource.exclusion_set", subject, reason, now=now)
    return resource


def _locked(actor: Actor, resource: Resource, comment: str) -> Resource:
    actor.require(Permission.OPERATE)
    resources.require_comment(comment)
    return resources.locked(resource)
