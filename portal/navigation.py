"""The side menu, and the rest of what every page's frame needs."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django.urls import reverse

from core.models import Market, Permission, User
from core.web.request import PortalRequest
from rules.rulebooks import get_rulebook


@dataclass(frozen=True)
class Link:
    """Shown to anyone if it is public, else to those signed in who have any one of `needs`.

    With `suits`, it is shown only in the markets that have such a page.
    """

    label: str
    url_name: str
    needs: tuple[Permission, ...] = ()
    is_public: bool = False
    suits: Callable[[Market], bool] | None = None

    def is_for(self, user: User | None, market: Market | None) -> bool:
        if self.suits and not (market and self.suits(market)):
            return False
        return self.is_public or (user is not None and (not self.needs or any(map(user.can, self.needs))))


def _takes_self_schedules(market: Market) -> bool:
    return get_rulebook(market.rulebook).self_scheduling is not None


def _has_reserves(market: Market) -> bool:
    return market.has_reserves


def _gives_scores(market: Market) -> bool:
    return get_rulebook(market.rulebook).yardstick.gives_score


MENU = {
    "": [Link("Home", "home", is_public=True)],
    "Trading": [
        Link("Offers", "offers"),
        Link("Self-schedules", "self-schedules", suits=_takes_self_schedules),
        Link("Resources", "resources"),
        Link("ITO review", "ito", (Permission.MONITOR,)),
    ],
    "Results": [
        Link("Scores", "scores", suits=_gives_scores),
        Link("Time and mileage", "scores", suits=lambda market: not _gives_scores(market)),
        Link("Audits", "audits"),
        Link("Statements", "statements"),
    ],
    "Market": [
        Link("Requirements", "requirements", is_public=True),
        Link("Prices", "prices", is_public=True),
        Link(
            "Signal mileage",
            "signal-mileage",
            is_public=True,
            suits=lambda market: bool(get_rulebook(market.rulebook).usual_mileages),
        ),
        Link("Parameters", "parameters", is_public=True),
    ],
    "Reserves": [
        Link("Forward auctions", "auctions", is_public=True, suits=_has_reserves),
        Link("Forward trades", "reserve-trades", suits=_has_reserves),
        Link("Assignments", "reserve-assignment", suits=_has_reserves),
        Link("Delivery", "reserve-delivery", suits=_has_reserves),
        Link("Real-time prices", "reserve-prices", is_public=True, suits=_has_reserves),
        Link("Designations", "designations", suits=_has_reserves),
        Link("Reserve units", "reserve-units", suits=_has_reserves),
        Link("Demand and transactions", "dispatch-bids", suits=_has_reserves),
        Link("Dispatch", "dispatches", (Permission.READ_ALL,), suits=_has_reserves),
    ],
    "Operations": [
        Link("Selection", "selections", (Permission.READ_ALL,)),
        Link("Settlement", "settlements", (Permission.READ_ALL,)),
    ],
    "Administration": [
        Link("Markets", "markets", (Permission.OPERATE,)),
        Link("Participants", "participants", (Permission.OPERATE,)),
        Link("Users", "users", (Permission.OPERATE, Permission.MANAGE_PARTICIPANT)),
        Link("Second factors", "second-factors", (Permission.OPERATE,)),
    ],
    "Tools": [
        Link("AGC study", "agc-study", suits=lambda market: get_rulebook(market.rulebook).follows_ace),
        Link("Compare rulebooks", "comparisons"),
        Link("Import", "import", (Permission.TRADE, Permission.OPERATE)),
        Link("Jobs", "jobs"),
        Link("Notices", "notices"),
        Link("Change log", "changes"),
        Link("API tokens", "tokens"),
    ],
}


def context(request: PortalRequest) -> dict[str, Any]:
    user = request.user if isinstance(getattr(request, "user", None), User) else None
    market = getattr(request, "market", None)
    menu = {
        group: shown
        for group, links in MENU.items()
        if (shown := [(link.label, reverse(link.url_name)) for link in links if link.is_for(user, market)])
    }
    urls = [url for links in menu.values() for _, url in links]
    current = max(
        (url for url in urls if request.path.startswith(url) and url != "/"), key=len, default=request.path
    )
    return {
        "menu": menu,
        "current_url": current,
        "markets": Market.objects.all(),
        "can": {permission.name.lower(): bool(user and user.can(permission)) for permission in Permission},
    }
