"""Setting up shadow settlement, in which a participant checks what a real market paid it."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date, datetime
from itertools import count
from typing import Any

from django.db import transaction
from django.db.models import Count, Max
from django.utils.text import slugify

from audits.services.scoring import request_rescoring, score_new_telemetry
from core.actor import Actor
from core.models import Market, Participant, Permission, Resource
from core.services import accounts, markets, resources
from core.services.saving import save_valid
from offers.changes import DayChange
from offers.services.submitting import submit
from rules.errors import Conflict, InvalidInput, MissingData
from rules.offer_layout import LOW_LIMIT
from rules.offers import OfferTerms
from rules.resources import ResourceType, Storage
from rules.rulebooks import get_rulebook


@transaction.atomic
def add_own_resource(
    actor: Actor,
    market: Market,
    *,
    company: str,
    terms: OfferTerms,
    since: date,
    rulebook: str = "",
    now: datetime,
    **details: Any,
) -> Resource:
    """Add a resource with its offer, and its company if that is new.

    It goes into `market` if that is a shadow market with this rulebook. A market that holds nothing yet
    becomes one, and beside any other a new one is made.
    """
    actor.require(Permission.OPERATE)
    if terms.low_limit_mw >= terms.high_limit_mw:
        size = get_rulebook(rulebook or market.rulebook).offer_layout.by_term["low_limit_mw"]
        problem = "The low limit must be below the high one." if size == LOW_LIMIT else "It must be above 0."
        raise InvalidInput.because("limits_crossed", problem, size.name)
    resource = resources.add_resource(
        actor,
        market=_shadow_market(actor, market, rulebook or market.rulebook, now),
        lead_participant=_company(actor, company, now),
        status=Resource.Status.QUALIFIED,
        floor_mw=terms.low_limit_mw,
        ceiling_mw=terms.high_limit_mw,
        now=now,
        **{"asset_id": (Resource.objects.aggregate(last=Max("asset_id"))["last"] or 0) + 1, **details},
    )
    rules, type = resource.market.rules_on(since), ResourceType(resource.type)
    if not rules.may_be_storage(type):
        resource.storage = Storage.NONE
        save_valid(resource)
    if resource.first_dispatch_method not in (
        methods := rules.dispatch_methods(type, Storage(resource.storage))
    ):
        message = f"This type of resource is dispatched by {' or '.join(methods)}."
        raise InvalidInput.because("method_not_allowed", message, "first_dispatch_method")
    record_own_offer(actor, resource, terms, since=since, now=now)
    return resource


@transaction.atomic
def record_own_offer(
    actor: Actor, resource: Resource, terms: OfferTerms, *, since: date, now: datetime
) -> None:
    """Say what a resource offered in the real market from a day on, which may be long past."""
    actor.require(Permission.OPERATE)
    if not resource.market.is_shadow:
        raise Conflict.because("not_shadow", "Only shadow settlement takes offers after the fact.")
    resource = resources.locked(resource)
    resource.floor_mw = min(resource.floor_mw, terms.low_limit_mw)
    resource.ceiling_mw = max(resource.ceiling_mw, terms.high_limit_mw)
    save_valid(resource)
    submit(actor, [DayChange(resource, since, terms)], now=now)


def bring_scores_up_to_date(actor: Actor, market: Market, days: Sequence[date], *, now: datetime) -> None:
    """Score what awaits it and, as offers here can change after the fact, what they may have changed."""
    # Whatever cannot be scored is reported by settling, hour by hour.
    for resource in market.resources.alias(offers=Count("offer_versions")).filter(offers__gt=1):
        with suppress(MissingData):
            request_rescoring(actor, resource, first_date=min(days), last_date=max(days), now=now)
    with suppress(MissingData):
        score_new_telemetry(actor, market, now=now)


def _shadow_market(actor: Actor, market: Market, rulebook: str, now: datetime) -> Market:
    shadow = {"name": "Shadow settlement", "rulebook": rulebook, "is_shadow": True, "selects_hourly": False}
    if market.is_shadow and market.rulebook == rulebook:
        return market
    if not markets.is_in_use(market):
        return markets.change_market(actor, market, now=now, **shadow)
    slug = f"shadow-{rulebook}"
    if existing := Market.objects.filter(slug=slug, is_shadow=True).first():
        return existing
    named = shadow | {"name": f"Shadow settlement ({rulebook})"}
    return markets.create_market(actor, slug=slug, time_zone=market.time_zone, now=now, **named)


def _company(actor: Actor, name: str, now: datetime) -> Participant:
    if existing := Participant.objects.filter(name__iexact=name).first():
        return existing
    stem = slugify(name).upper()[:16] or "OWN"
    codes = (f"{stem}{number if number > 1 else ''}" for number in count(1))
    code = next(code for code in codes if not Participant.objects.filter(code__iexact=code).exists())
    return accounts.create_participant(actor, name=name, code=code, now=now)
