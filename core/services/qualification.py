"""What staff conclude from a resource's performance: its factors, and the end of its test."""

from datetime import datetime
from decimal import Decimal

from django.db import transaction

from core.actor import Actor
from core.models import Permission, Resource
from core.services import resources
from core.services.saving import save_valid
from rules.errors import Conflict, InvalidInput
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
    if derate_factor is not None:
        resource.derate_factor, resource.derate_comment = derate_factor, comment
    if service_factor is not None:
        resource.service_factor, resource.service_comment = service_factor, comment
    save_valid(resource)
    factors = (
        f"derate factor {plain(resource.derate_factor)}, service factor {plain(resource.service_factor)}"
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
    resource.save(update_fields=["status"])
    summary = f"{resource} left the test environment as {resource.status}. {comment}"
    resources.record_change(actor, resource, "resource.test_ended", summary, now=now)
    return resource


def _locked(actor: Actor, resource: Resource, comment: str) -> Resource:
    actor.require(Permission.OPERATE)
    if not comment.strip():
        raise InvalidInput.because("required", "Give a comment. The participant will see it.", "comment")
    resources.lock([resource.pk])
    return Resource.objects.get(pk=resource.pk)
