"""Reads of resources, their owners and eligibility, and of tokens."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from datetime import date, datetime
from decimal import Decimal

from django.db.models import OuterRef, QuerySet, Subquery

from core.actor import Actor
from core.models import ApiToken, HistoricScore, Market, Ownership, Permission, Resource, User
from core.scoping import Row, visible_to
from rules.errors import Problem
from rules.register import Application, Check


def resources_of(market: Market) -> QuerySet[Resource]:
    """A market's resources, with all that the rules ask about them loaded."""
    return market.resources.select_related("lead_participant").prefetch_related("audited_limits")


def first_of_each(rows: QuerySet[Row], resource_ids: Collection[int]) -> QuerySet[Row]:
    """Each resource's first row in the order of `rows`, found without reading its others."""
    if len(resource_ids) == 1:
        # Most submissions are for one resource, and Django is slow to build the nested query.
        return rows.filter(resource=next(iter(resource_ids)))[:1]
    first = Subquery(rows.filter(resource=OuterRef("pk")).values("pk")[:1])
    ids = Resource.objects.filter(pk__in=resource_ids).values(first=first)
    return rows.model._default_manager.filter(pk__in=ids)


def along(rows: QuerySet[Row], column: str, value: OuterRef) -> QuerySet[Row]:
    """The rows with one value in a column, for a subquery that takes the first of them from an index.

    Given an equality, PostgreSQL expects an early match and reads the table in some other order: to its end,
    if there is none. A range of one value, sorted by the same column, leaves it only the index.
    """
    return rows.filter(**{f"{column}__gte": value, f"{column}__lte": value}).order_by(column)


def resources_by_name(actor: Actor, market: Market) -> dict[str, Resource]:
    """The resources that the actor may name in a file: by asset ID, or by name in `casefold` form."""
    resources = resources_of(market)
    if actor.user is not None:
        resources = visible_to(actor.user, resources)
    by_asset_id = {str(resource.asset_id): resource for resource in resources}
    return by_asset_id | {resource.name.casefold(): resource for resource in resources}


def unknown_resource(name: str, row: int | None = None) -> Problem:
    """Reads the same whether the resource does not exist or is somebody else's."""
    message = f"You have no resource called “{name}” in this market. Use its name or asset ID."
    return Problem("unknown_resource", message, "resource", row)


def owners_on(resources: Iterable[Resource], day: date) -> dict[int, dict[int, Decimal]]:
    """Shares in percent, by resource and then participant. With none recorded the lead owns it all."""
    owners = {resource.pk: {resource.lead_participant_id: Decimal(100)} for resource in resources}
    latest: dict[int, date] = {}
    for row in Ownership.objects.filter(resource__in=list(owners), effective_date__lte=day):
        if row.resource_id not in latest:
            latest[row.resource_id], owners[row.resource_id] = row.effective_date, {}
        if row.effective_date == latest[row.resource_id]:
            owners[row.resource_id][row.participant_id] = row.share_percent
    return owners


def historic_scores(resources: Iterable[Resource], at: datetime) -> dict[int, Decimal]:
    """Each resource's historic score as it was known then, from 0 to 1. A newcomer has the starting score.

    A resource whose rulebook keeps no such score is left out. `rules.history.disqualifies` judges one.
    """
    scores = {
        resource.pk: history.starting_score
        for resource in resources
        if (history := resource.market.rules_at(at).history)
    }
    if scores:
        latest = first_of_each(HistoricScore.objects.filter(effective_at__lte=at), list(scores))
        scores |= {row.resource_id: row.score for row in latest}
    return scores


def share_totals(resource: Resource) -> dict[date, Decimal]:
    """What each of a resource's sets of shares adds up to, in percent, by its effective date."""
    totals: dict[date, Decimal] = defaultdict(Decimal)
    for row in resource.ownerships.all():
        totals[row.effective_date] += row.share_percent
    return totals


def checklist_of(resource: Resource, now: datetime) -> list[Check]:
    """Every requirement for eligibility under the rules in force, met or not."""
    application = Application(
        resource.facts_at(now),
        resource.registered_arr_mw_per_min,
        owned_percent=min(share_totals(resource).values(), default=Decimal(100)),
        members=tuple(each.member for each in resource.sub_resources.all()),
        attested=frozenset(each.code for each in resource.attestations.all()),
    )
    return resource.market.rules_at(now).checklist(application)


def tokens_seen_by(user: User) -> QuerySet[ApiToken]:
    """A user's own tokens, and those of the users that they manage."""
    tokens = visible_to(user, ApiToken.objects.select_related("user", "created_by"))
    is_manager = user.can(Permission.OPERATE) or user.can(Permission.MANAGE_PARTICIPANT)
    return tokens if is_manager else tokens.filter(user=user)
