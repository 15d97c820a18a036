"""Changes of dispatch method, which need notice."""

from datetime import date, datetime

from django.db import transaction

from core import formats
from core.actor import Actor
from core.models import Resource
from core.services import resources
from core.services.managers import require_manager
from core.services.saving import save_valid
from rules.errors import Conflict, InvalidInput
from rules.operating_day import DAY
from rules.resources import DispatchMethod, ResourceType, Storage
from rules.rulebook import Rulebook


@transaction.atomic
def change_method(
    actor: Actor, resource: Resource, method: str, *, effective_date: date | None = None, now: datetime
) -> Resource:
    """Give notice of a new method, by default for the earliest day allowed.

    Asking for the method of the day before withdraws a change, and needs the same notice.
    """
    require_manager(actor, resource.lead_participant_id)
    resource = resources.locked(resource)
    if resource.is_draft:
        message = f"{resource} has not been approved, so it needs no notice. Amend its registration."
        raise Conflict.because("not_approved", message)
    today, rules = resource.market.day_of(now), resource.market.rules_at(now)
    if method not in (
        methods := rules.dispatch_methods(ResourceType(resource.type), Storage(resource.storage))
    ):
        message = f"This type of resource is dispatched by {' or '.join(methods)}."
        raise InvalidInput.because("method_not_allowed", message, "method")
    since = effective_date or rules.earliest_method_date(today)
    _require_notice(rules, since, today)
    if resource.dispatch_method_on(since) == method:
        message = f"{resource} is already to be dispatched by {method} on {formats.day(since)}."
        raise InvalidInput.because("no_change", message, "method")

    resource.later_dispatch_methods.pop(since.isoformat(), None)
    if resource.dispatch_method_on(since) != method:
        resource.later_dispatch_methods[since.isoformat()] = DispatchMethod(method).value
    save_valid(resource)
    summary = f"{resource} is to be dispatched by {method} from {since}."
    resources.record_change(actor, resource, "resource.method_changed", summary, now=now)
    return resource


def _require_notice(rules: Rulebook, since: date, today: date) -> None:
    way_out = f"The earliest date that you can have is {formats.day(rules.earliest_method_date(today))}."
    if rules.next_method_date(since - DAY) != since:
        message = f"Dispatch methods do not change on {formats.day(since)}. {way_out}"
        raise InvalidInput.because("not_a_change_date", message, "effective_date")
    if today > (last_date := rules.method_notice_date(since)):
        message = f"Notice for {formats.day(since)} closed at the end of {formats.day(last_date)}. {way_out}"
        raise InvalidInput.because("notice_too_short", message, "effective_date")
