"""What a participant has at stake in each market, which decides the markets and pages that it is offered."""

from enum import Flag, auto
from functools import reduce
from operator import or_
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet, Subquery

from core.models import Market, Ownership, Resource
from core.queries import along
from offers.models import OfferVersion
from reserves.models import PortfolioOffer, Trade, Transaction
from rules.resources import ResourceType
from settlement.models import LoadObligation, Statement


class Stake(Flag):
    REGULATION = auto()
    """It leads a resource that regulates, or that does nothing else yet."""
    RESERVES = auto()
    """It leads a resource in the dispatch, or has a forward offer, a trade or a transaction."""
    SHARE = auto()
    LOAD = auto()
    STATEMENT = auto()
    """It has been sent one, which it can still read after its other stakes have gone."""


NO_STAKE = Stake(0)
ANY_STAKE = ~NO_STAKE


def stakes_of(participant_id: int) -> dict[int, Stake]:
    """By the market's id, leaving out those where it has none. It takes one query."""
    here, own = OuterRef("pk"), {"participant": participant_id}
    led = Resource.objects.filter(market=here, lead_participant=participant_id)
    is_unit = Q(reserve_unit__isnull=False) | Q(type=ResourceType.DEMAND_RESPONSE)
    dispatched = Q(market__has_reserves=True) & is_unit
    signs: dict[Stake, list[QuerySet[Any]]] = {
        Stake.REGULATION: [led.filter(~dispatched | Exists(OfferVersion.objects.filter(resource=here)))],
        Stake.RESERVES: [
            led.filter(dispatched),
            PortfolioOffer.objects.filter(auction__market=here, **own),
            Trade.objects.filter(Q(seller=participant_id) | Q(buyer=participant_id), auction__market=here),
            _any_here(Transaction.objects.filter(**own)),
        ],
        Stake.SHARE: [Ownership.objects.filter(resource__market=here, **own)],
        Stake.LOAD: [_any_here(LoadObligation.objects.filter(**own))],
        Stake.STATEMENT: [Statement.objects.filter(market=here, **own)],
    }
    tests = [reduce(or_, map(Exists, rows)) for rows in signs.values()]
    return {
        pk: reduce(or_, (stake for stake, is_held in zip(signs, held, strict=True) if is_held))
        for pk, *held in Market.objects.values_list("pk", *tests)
        if any(held)
    }


def _any_here(hourly: QuerySet[Any]) -> QuerySet[Market]:
    """The outer query's market, if it has any of these rows, which are too many to search through."""
    first = Subquery(along(hourly, "market_id", OuterRef("pk")).values("market_id")[:1])
    return Market.objects.filter(pk=OuterRef("pk")).filter(pk=first)
