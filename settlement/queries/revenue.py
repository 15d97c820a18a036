"""What resources and forward obligations earned, from the current statements that a reader may see."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date

from core.models import Market, User
from core.scoping import visible_to
from rules.reserves.settlement.line_kinds import FORWARD_CREDIT
from settlement.records import Subtotal, by_resource, total_of


@dataclass(frozen=True)
class Revenue:
    """`choices` is every resource with revenue in the period, by id, whether or not it was chosen."""

    resources: list[Subtotal]
    days: dict[date, Subtotal]
    choices: dict[int | None, str]

    @property
    def total(self) -> Subtotal:
        return total_of(self.resources)


def revenue(user: User, market: Market, first: date, last: date, resource_id: int | None = None) -> Revenue:
    """A participant sees its own shares. Staff see every owner's, and so each resource's whole."""
    statements = market.statements.filter(is_current=True, operating_date__range=(first, last))
    readable = visible_to(user, statements).only("market", "operating_date", "stored_subtotals")
    earned = [
        (statement.operating_date, subtotal)
        for statement in readable.order_by("operating_date")
        for subtotal in statement.subtotals
        if subtotal.resource_id or FORWARD_CREDIT.code in subtotal.amounts
    ]
    by_day = defaultdict(list)
    for day, subtotal in earned:
        if resource_id in (None, subtotal.resource_id):
            by_day[day].append(subtotal)
    everyone = by_resource(subtotal for _, subtotal in earned)
    return Revenue(
        resources=[each for each in everyone if resource_id in (None, each.resource_id)],
        days={day: total_of(subtotals) for day, subtotals in by_day.items()},
        choices={each.resource_id: each.resource_name for each in everyone if each.resource_id},
    )
