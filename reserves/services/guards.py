"""The checks that reserve services begin with."""

from core.actor import Actor
from core.models import Market, Permission
from rules.errors import Conflict


def require_reserves(market: Market) -> None:
    if not market.has_reserves:
        message = f"{market} has no reserve markets. Staff switch them on in the market's settings."
        raise Conflict.because("no_reserves", message)


def require_operator(actor: Actor, market: Market) -> None:
    actor.require(Permission.OPERATE)
    require_reserves(market)


def require_trader(actor: Actor, market: Market, participant_id: int) -> None:
    """A trader of this participant, or staff on its behalf."""
    if not actor.can(Permission.OPERATE):
        actor.require_for(participant_id, Permission.TRADE)
    require_reserves(market)


def require_unchanged(based_on: int | None, version: int) -> None:
    """Refuse an edit that would replace, unseen, a version newer than the one it began from."""
    if based_on not in (None, version):
        message = (
            f"Version {version} was saved while you were editing. Look at it, and save again to replace it."
        )
        raise Conflict.because("out_of_date", message)
