"""What the portal adds to each request: the market being looked at, the actor and the time."""

from datetime import date, datetime

from django.http import HttpRequest, QueryDict
from django.utils import timezone
from django_htmx.middleware import HtmxDetails

from core.actor import Actor
from core.models import Channel, Market, User


class PortalRequest(HttpRequest):
    """The type of a request in a page's view. On a public page `user` may be anonymous."""

    user: User
    market: Market
    now: datetime
    htmx: HtmxDetails


def actor_of(request: PortalRequest) -> Actor:
    return Actor(request.user, Channel.WEB)


def posted(request: PortalRequest) -> QueryDict | None:
    """What binds a form, if anything was sent."""
    return request.POST if request.method == "POST" else None


def today(request: PortalRequest) -> date:
    return request.market.day_of(request.now)


def enter_market(request: PortalRequest, market: Market) -> None:
    """Show the rest of this request in a market's name and time zone."""
    request.market = market
    timezone.activate(market.zone)
