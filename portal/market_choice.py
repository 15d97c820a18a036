"""Which market a request is about, and which others its user is offered."""

from collections.abc import Callable
from functools import cached_property
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from core.models import Market
from core.web.request import PortalRequest, enter_market
from portal.stakes import ANY_STAKE, NO_STAKE, Stake, stakes_of


class MarketChoice:
    """The portal's markets as one user sees them. Stakes are read only if a page asks for them."""

    def __init__(self, user: Any) -> None:
        self.user = user
        self.by_slug = {market.slug: market for market in Market.objects.all()}

    @cached_property
    def _stakes(self) -> dict[int, Stake]:
        if not self.user.is_authenticated:
            return {}
        if self.user.participant_id is None:
            return {market.pk: ANY_STAKE for market in self.by_slug.values()}
        return stakes_of(self.user.participant_id)

    def stake_in(self, market: Market) -> Stake:
        """Staff and the monitor have every stake, and a visitor has none."""
        return self._stakes.get(market.pk, NO_STAKE)

    @property
    def offered(self) -> list[Market]:
        """The user's own markets. One who has none yet may choose from all."""
        return [market for market in self.by_slug.values() if not self._stakes or market.pk in self._stakes]

    @property
    def others(self) -> list[Market]:
        """A shadow market is one company's private copy of a real one, so nobody is invited to it."""
        offered = self.offered
        return [market for market in self.by_slug.values() if market not in offered and not market.is_shadow]

    def pick(self, *slugs: str) -> Market | None:
        """The first of these that exists, else the first that is offered."""
        named = [self.by_slug[slug] for slug in slugs if slug in self.by_slug]
        return next(iter(named or (self.offered if len(self.by_slug) > 1 else self.by_slug.values())), None)


class FramedRequest(PortalRequest):
    markets: MarketChoice


class MarketMiddleware:
    """Read the clock once, and pick the market: from `?market=`, else the last one picked."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: FramedRequest) -> HttpResponse:
        request.now, request.markets = timezone.now(), MarketChoice(request.user)
        asked = request.GET.get("market", "")
        if market := request.markets.pick(asked, request.COOKIES.get("market", "")):
            enter_market(request, market)
        try:
            response = self.get_response(request)
        finally:
            timezone.deactivate()
        if asked in request.markets.by_slug:
            # `portal.js` writes this cookie too, so that each of a browser's tabs keeps its own market.
            response.set_cookie("market", asked, samesite="Lax", secure=request.is_secure())
        return response
