"""What a page's reader is taken to have already, beyond the small world with `DAY` on offer."""

from datetime import timedelta

from core.actor import COMMAND_LINE
from reserves.services.auctions import open_auction
from tests.reserves.forward_market import draft
from tests.reserves.small_market import with_reserves
from tests.world import HOURS, NOW


def on_offer(world):
    world.open_day()


def an_hour_into_the_day(world):
    world.open_day()
    world.clock.move_to(HOURS[1] + timedelta(minutes=1), tick=False)


def with_an_open_auction(world):
    open_auction(COMMAND_LINE, draft(with_reserves(world)), now=NOW)


STAGES = {
    "docs/forward-reserves.md": with_an_open_auction,
    "docs/real-time-reserves.md": with_reserves,
    "docs/scores.md": an_hour_into_the_day,
}
