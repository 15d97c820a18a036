"""Reads of forward reserve auctions, and of the obligations that awards and trades add up to."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date, datetime
from decimal import Decimal

from django.contrib.auth.models import AnonymousUser
from django.db.models import Q, QuerySet

from core.models import Market, Permission, User
from reserves.models import Auction, AuctionRun, Trade
from rules.operating_day import DAY
from rules.reserves.forward import calendar
from rules.reserves.forward.auction import AuctionInputs, clear
from rules.reserves.products import Product

Position = tuple[int, int | None, Product]
"""A participant, a zone and a product."""


def auctions_seen_by(user: User | AnonymousUser) -> QuerySet[Auction]:
    auctions = Auction.objects.select_related("market").filter(market__has_reserves=True)
    sees_drafts = isinstance(user, User) and user.can(Permission.READ_ALL)
    return auctions if sees_drafts else auctions.exclude(status=Auction.Status.DRAFT)


def auction_for(market: Market, day: date) -> Auction | None:
    """The cleared auction whose obligations cover a day."""
    season_date = calendar.season_of(day).first_date
    return market.reserve_auctions.filter(season_date=season_date, first_date__lte=day).first()


def zone_names(market: Market) -> dict[int, str]:
    return dict(market.reserve_zones.values_list("pk", "name"))


def inputs_of(auction: Auction) -> AuctionInputs:
    assert auction.cap is not None, "Only a draft has no cap."
    return AuctionInputs(
        zones=tuple(zone_names(auction.market)),
        requirements=tuple(auction.terms),
        offers={offer.participant_id: offer.terms for offer in auction.offers.filter(is_current=True)},
        cap=auction.cap,
    )


def replays_alike(run: AuctionRun) -> bool:
    """Whether clearing the stored inputs again gives the stored result."""
    return clear(run.inputs) == run.result


def obligations(
    auction: Auction, days: Collection[date], participant_id: int | None = None
) -> dict[date, dict[Position, Decimal]]:
    """MW owed in each delivery hour of some days, after trades: by everyone, or by one participant."""
    awards = auction.awards.all()
    trades = auction.trades.filter(
        status=Trade.Status.CONFIRMED, first_date__lte=max(days), last_date__gte=min(days)
    )
    if participant_id is not None:
        awards = awards.filter(participant=participant_id)
        trades = trades.filter(Q(seller=participant_id) | Q(buyer=participant_id))
    owed = {}
    for day in days:
        held: dict[Position, Decimal] = defaultdict(Decimal)
        for award in awards:
            held[award.participant_id, *award.place] += award.mw
        for trade in (trade for trade in trades if trade.first_date <= day <= trade.last_date):
            held[trade.seller_id, *trade.place] -= trade.mw
            held[trade.buyer_id, *trade.place] += trade.mw
        owed[day] = {key: mw for key, mw in held.items() if mw and participant_id in (None, key[0])}
    return owed


def trade_deadline(market: Market, day: date) -> datetime:
    return calendar.trade_deadline(day, market.zone, market.rules_on(day).parameters.reserve_forward)


def assignment_deadline(market: Market, day: date) -> datetime:
    return calendar.assignment_deadline(day, market.zone, market.rules_on(day).parameters.reserve_forward)


def first_tradable_day(market: Market, now: datetime) -> date:
    day = market.day_of(now) + DAY
    return calendar.nearest_delivery_day(day if now < trade_deadline(market, day) else day + DAY)


def first_assignable_day(market: Market, now: datetime) -> date:
    day = market.day_of(now) + DAY
    return calendar.nearest_delivery_day(day if now < assignment_deadline(market, day) else day + DAY)
