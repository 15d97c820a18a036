"""Bilateral trades of forward reserve obligations. Proposing one is the first side's confirmation."""

from collections.abc import Iterator
from datetime import date, datetime
from decimal import Decimal

from django.db import transaction

from core import formats
from core.actor import Actor
from core.models import Market, Participant, Permission
from core.services import changes, notices
from offers.deadlines import when
from reserves.models import Trade, Zone
from reserves.queries.auctions import auction_for, first_tradable_day, obligations, trade_deadline
from reserves.services import auctions
from reserves.services.guards import require_reserves
from rules.errors import Conflict, InvalidInput, Problem
from rules.money import ZERO, plain
from rules.reserves.forward.calendar import delivery_days, season_of
from rules.reserves.forward.offers import quantity_problems
from rules.reserves.products import Product


@transaction.atomic
def propose_trade(
    actor: Actor,
    market: Market,
    participant: Participant,
    *,
    is_selling: bool,
    counterparty: str,
    zone: Zone | None,
    product: Product,
    mw: Decimal,
    first_date: date,
    last_date: date,
    now: datetime,
) -> Trade:
    """`counterparty` is a participant's code. The dates are narrowed to the delivery days between them."""
    actor.require_for(participant.pk, Permission.TRADE)
    require_reserves(market)
    other = Participant.objects.filter(code__iexact=counterparty).exclude(pk=participant.pk).first()
    problems = [*quantity_problems(product, mw), *_date_problems(market, first_date, last_date, now)]
    problems += [each.at_row(None) for each in auctions.zone_problems(market, [zone.pk if zone else None])]
    if other is None:
        message = f"No other participant has the code “{counterparty}”."
        raise InvalidInput([*problems, Problem("unknown_participant", message, "counterparty")])
    InvalidInput.raise_for(problems)
    days = delivery_days(first_date, last_date)
    if (auction := auction_for(market, days[0])) is None:
        message = f"No auction has cleared for {formats.day(days[0])}, so there is nothing to trade."
        raise InvalidInput.because("no_auction", message, "first_date")
    trade = Trade(
        auction=auction,
        seller=participant if is_selling else other,
        buyer=other if is_selling else participant,
        is_proposed_by_seller=is_selling,
        zone=zone,
        product=product,
        mw=mw,
        first_date=days[0],
        last_date=days[-1],
        proposed_at=now,
        closes_at=trade_deadline(market, days[0]),
    )
    # A buyer's proposal is not checked, because refusals would let it measure the seller's awards.
    if is_selling:
        _require_held(trade, is_seller_asking=True)
    trade.save()
    _tell(actor, trade, other, f"Confirm or decline it by {when(market, trade.closes_at)}.", now)
    return trade


@transaction.atomic
def confirm_trade(actor: Actor, trade: Trade, *, now: datetime) -> Trade:
    actor.require_for(trade.counterparty.pk, Permission.TRADE)
    trade = _locked_while_open(trade, now)
    _require_held(trade, is_seller_asking=not trade.is_proposed_by_seller)
    return _answer(actor, trade, Trade.Status.CONFIRMED, trade.proposer, now)


@transaction.atomic
def cancel_trade(actor: Actor, trade: Trade, *, now: datetime) -> Trade:
    """The proposer withdraws it, or the other side declines it. A confirmed trade is final."""
    is_proposer = actor.user is None or actor.user.participant_id == trade.proposer.pk
    actor.require_for((trade.proposer if is_proposer else trade.counterparty).pk, Permission.TRADE)
    trade = _locked_while_open(trade, now)
    if is_proposer:
        return _answer(actor, trade, Trade.Status.WITHDRAWN, trade.counterparty, now)
    return _answer(actor, trade, Trade.Status.DECLINED, trade.proposer, now)


def withdraw_lapsed_proposals(*, now: datetime) -> None:
    """Stop asking for an answer that can no longer be given."""
    lapsed = Trade.objects.filter(status=Trade.Status.PROPOSED, closes_at__lte=now)
    notices.withdraw(*map(_key, lapsed), now=now)


def describe(trade: Trade) -> str:
    days = " to ".join(map(formats.day, dict.fromkeys([trade.first_date, trade.last_date])))
    what = f"{plain(trade.mw)} MW of {trade.product} in {trade.zone_name}"
    return f"{trade.buyer} takes over {what} from {trade.seller}, for {days}."


def _date_problems(market: Market, first: date, last: date, now: datetime) -> Iterator[Problem]:
    season = season_of(first)
    if last < first:
        yield Problem("date_order", "The last day must not be before the first.", "last_date")
    elif last > season.last_date:
        message = f"A trade lies within one season, and {season} ends on {formats.day(season.last_date)}."
        yield Problem("beyond_season", message, "last_date")
    elif not (days := delivery_days(first, last)):
        message = "There is no delivery day in that range. Weekends and NERC holidays carry no obligation."
        yield Problem("not_a_delivery_day", message, "first_date")
    elif (closed_at := trade_deadline(market, days[0])) <= now:
        message = (
            f"Trades for {formats.day(days[0])} closed with its day-ahead market, at "
            f"{when(market, closed_at)}. "
            f"The first open day is {formats.day(first_tradable_day(market, now))}."
        )
        yield Problem("window_closed", message, "first_date")


def _locked_while_open(trade: Trade, now: datetime) -> Trade:
    """All of an auction's trades share its lock, so two that are confirmed at once see each other."""
    require_reserves(trade.market)
    auctions.locked(trade.auction)
    trade = Trade.objects.select_related("auction__market", "seller", "buyer", "zone").get(pk=trade.pk)
    if trade.status != Trade.Status.PROPOSED:
        raise Conflict.because("answered", f"{trade} has been {trade.status} already.")
    if trade.closes_at <= now:
        message = (
            f"{trade} lapsed when the day-ahead market closed, at {when(trade.market, trade.closes_at)}."
        )
        raise Conflict.because("window_closed", message)
    return trade


def _require_held(trade: Trade, *, is_seller_asking: bool) -> None:
    """On every day of the trade. Only the seller is told how much it holds."""
    owed = obligations(trade.auction, delivery_days(trade.first_date, trade.last_date), trade.seller_id)
    held_mw, day = min((held.get((trade.seller_id, *trade.place), ZERO), day) for day, held in owed.items())
    if held_mw >= trade.mw:
        return
    if is_seller_asking:
        what = f"{plain(held_mw)} MW of {trade.product} in {trade.zone_name} on {formats.day(day)}"
        raise Conflict.because("more_than_held", f"You hold {what}, and cannot sell more.", "mw")
    raise Conflict.because(
        "more_than_held", f"{trade.seller} no longer holds enough. Ask it to propose again."
    )


def _answer(actor: Actor, trade: Trade, status: Trade.Status, told: Participant, now: datetime) -> Trade:
    notices.withdraw(_key(trade), now=now)
    trade.status, trade.answered_at = status, now
    trade.save()
    _tell(actor, trade, told, "", now)
    return trade


def _tell(actor: Actor, trade: Trade, told: Participant, next_step: str, now: datetime) -> None:
    url, summary = trade.get_absolute_url(), f"{trade} {trade.status}: {describe(trade)}"
    for party_id in (trade.seller_id, trade.buyer_id):
        changes.record(actor, f"trade.{trade.status}", summary, participant_id=party_id, url=url, now=now)
    teller = trade.seller if told == trade.buyer else trade.buyer
    notices.notify(
        trade.market,
        told.pk,
        key=_key(trade),
        subject=f"{teller} has {trade.status} a forward reserve trade",
        body=f"{describe(trade)} {next_step}".strip(),
        url=url,
        now=now,
    )


def _key(trade: Trade) -> str:
    return f"reserve-trade-{trade.pk}-{trade.status}"
