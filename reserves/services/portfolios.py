"""Portfolio offers of forward reserve."""

from collections.abc import Sequence
from datetime import datetime

from django.db import transaction

from core.actor import Actor
from core.models import Participant, Permission
from core.models.fields import to_json
from core.services import changes
from offers.deadlines import when
from reserves.models import Auction, PortfolioOffer
from reserves.services import auctions
from reserves.services.guards import require_reserves, require_unchanged
from rules.errors import Conflict, InvalidInput
from rules.reserves.forward.offers import Block, block_problems


@transaction.atomic
def submit_portfolio(
    actor: Actor,
    auction: Auction,
    participant: Participant,
    *,
    blocks: Sequence[Block],
    based_on: int | None = None,
    now: datetime,
) -> PortfolioOffer:
    """Replace a participant's whole offer. `based_on` is the version that was edited, or 0 for none."""
    actor.require_for(participant.pk, Permission.TRADE)
    require_reserves(auction.market)
    auction = auctions.locked(auction)
    if auction.cap is None:
        raise Conflict.because("not_open", "The auction has not opened.")
    if not auction.takes_offers_at(now):
        raise Conflict.because(
            "auction_closed", f"Offers closed at {when(auction.market, auction.closes_at)}."
        )
    zone_problems = auctions.zone_problems(auction.market, [block.zone for block in blocks])
    InvalidInput.raise_for([*block_problems(blocks, auction.cap), *zone_problems])
    current = auction.offers.filter(participant=participant, is_current=True)
    held = current.first()
    if held and held.terms == tuple(blocks):
        return held
    if held is None and not blocks:
        raise InvalidInput.because("required", "Give at least one block.", "blocks")
    version = held.version if held else 0
    require_unchanged(based_on, version)
    current.update(is_current=False)
    offer = auction.offers.create(
        participant=participant,
        version=version + 1,
        blocks=to_json(blocks),
        user=actor.user,
        channel=actor.channel,
        submitted_at=now,
    )
    summary = f"{auction}: version {offer.version} of the portfolio offer of {participant}."
    url = offer.get_absolute_url()
    changes.record(actor, "portfolio.submitted", summary, participant_id=participant.pk, url=url, now=now)
    return offer
