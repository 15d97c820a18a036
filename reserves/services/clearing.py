"""The clearing that turns an auction's offers into awards and prices."""

from datetime import datetime

from django.db import transaction

from core.actor import Actor
from core.models.fields import to_json
from core.services import notices
from reserves.models import Auction, AuctionAward, AuctionPrice, AuctionRun
from reserves.queries.auctions import first_tradable_day, inputs_of, zone_names
from reserves.services import auctions
from reserves.services.guards import require_operator
from rules.errors import Conflict
from rules.money import ZERO, plain
from rules.reserves.forward.auction import Clearing, clear
from rules.reserves.forward.wording import explain


@transaction.atomic
def clear_auction(actor: Actor, auction: Auction, *, now: datetime) -> Auction:
    """Clear a closed auction, once. Its obligations begin with the first day that can still be traded."""
    require_operator(actor, auction.market)
    auction = auctions.locked(auction)
    if auction.status == Auction.Status.CLEARED:
        return auction
    if auction.status != Auction.Status.CLOSED:
        raise Conflict.because("not_closed", "The auction must close before it clears.")
    inputs = inputs_of(auction)
    cleared = clear(inputs)
    AuctionRun.objects.create(auction=auction, stored_inputs=to_json(inputs), stored_result=to_json(cleared))
    _publish(auction, cleared)
    auction.status, auction.cleared_at = Auction.Status.CLEARED, now
    auction.first_date = max(auction.season_date, first_tradable_day(auction.market, now))
    auction.save()
    auctions.record(actor, auction, "cleared", "cleared", now)
    calls = auction.market.notices.filter(key__startswith=auctions.notice_prefix(auction))
    notices.withdraw(*calls.values_list("key", flat=True), now=now)
    for participant_id in (key for key, blocks in inputs.offers.items() if blocks):
        won_mw = sum((award.mw for award in cleared.awards if award.participant == participant_id), ZERO)
        duty = f"Assign resources to them for each delivery day from {auction.first_date}."
        notices.notify(
            auction.market,
            participant_id,
            key=f"auction-{auction.pk}-cleared-{participant_id}",
            subject=f"The {auction} has cleared",
            body=f"You won {plain(won_mw)} MW. {duty}" if won_mw else "None of your blocks was accepted.",
            url=auction.get_absolute_url(),
            now=now,
        )
    return auction


def _publish(auction: Auction, cleared: Clearing) -> None:
    names = zone_names(auction.market)
    prices = {(each.zone, each.product): each.price for each in cleared.prices}
    AuctionPrice.objects.bulk_create(
        AuctionPrice(
            auction=auction,
            zone_id=each.zone,
            product=each.product,
            price=each.price,
            cause=each.cause,
            explanation=explain(each, names),
        )
        for each in cleared.prices
    )
    AuctionAward.objects.bulk_create(
        AuctionAward(
            auction=auction,
            participant_id=each.participant,
            zone_id=each.zone,
            product=each.product,
            mw=each.mw,
            price=prices[each.zone, each.product],
        )
        for each in cleared.awards
    )
