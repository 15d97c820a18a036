"""How a holder is told that it is short of forward reserve: alike on its home page and in its email."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from django.urls import reverse

from core import formats
from core.models import Market, Participant
from offers.deadlines import when
from reserves.queries.auctions import assignment_deadline
from reserves.queries.delivery import Holding
from rules.money import plain

SHORTFALL_PREFIX = "reserve-short-"


class ShortfallWarning(NamedTuple):
    subject: str
    body: str
    url: str


def shortfall_warning(market: Market, day: date, holdings: Sequence[Holding]) -> ShortfallWarning:
    gaps = ", ".join(
        f"{plain(each.delivery.short_mw)} MW of {each.delivery.product} in {each.zone_name}"
        for each in holdings
    )
    return ShortfallWarning(
        f"You are short of forward reserve for {formats.day(day)}",
        f"You are expected to be short by {gaps}, which would be penalised. "
        f"Assignments close at {when(market, assignment_deadline(market, day))}.",
        assignment_url(market, day),
    )


def shortfall_key(market: Market, participant: Participant, day: date) -> str:
    return f"{SHORTFALL_PREFIX}{market.pk}-{participant.pk}-{day}"


def assignment_url(market: Market, day: date) -> str:
    return reverse("reserve-assignment", query={"market": market.slug, "date": day})
