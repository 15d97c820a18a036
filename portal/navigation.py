"""The menus, and the rest of what every page's frame needs."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from django.urls import reverse

from core.models import Market, Permission, User
from portal.market_choice import FramedRequest
from portal.stakes import ANY_STAKE, Stake
from rules.rulebook import Rulebook
from rules.rulebooks import get_rulebook

Suits = Callable[[Market], object]


@dataclass(frozen=True)
class Link:
    """Shown in the markets that it `suits`, to those signed in who have any one of `needs`.

    A participant gets it only if it has one of the stakes that it `concerns`. Failing that, a page that
    is public or is a way in to a first stake stays within reach, under "More".
    """

    label: str
    url_name: str
    needs: tuple[Permission, ...] = ()
    concerns: Stake = ANY_STAKE
    suits: Suits = lambda market: True
    is_public: bool = False
    is_way_in: bool = False

    def admits(self, user: User | None) -> bool:
        return self.is_public or (user is not None and (not self.needs or any(map(user.can, self.needs))))


def _where_rules(test: Callable[[Rulebook], object]) -> Suits:
    return lambda market: test(get_rulebook(market.rulebook))


def _clears(market: Market) -> bool:
    return not market.is_shadow


def _is_real(market: Market) -> bool:
    return not (market.is_simulated or market.is_shadow)


def _has_reserves(market: Market) -> bool:
    return market.has_reserves


_STAFF, _OPERATOR = (Permission.OPERATE,), (Permission.READ_ALL,)
_LEADS = Stake.REGULATION | Stake.RESERVES
_REGULATES = Stake.REGULATION
_MORE = "More"

MENU = {
    "": [
        Link("Home", "home", is_public=True),
        Link("Resources", "resources", concerns=_LEADS | Stake.SHARE, is_way_in=True),
        Link("Statements", "statements"),
        Link("Import", "import", (Permission.TRADE, Permission.OPERATE), _LEADS, is_way_in=True),
    ],
    "Regulation": [
        Link("Offers", "offers", concerns=_REGULATES),
        Link(
            "Self-schedules",
            "self-schedules",
            concerns=_REGULATES,
            suits=_where_rules(lambda rules: rules.self_scheduling),
        ),
        Link("ITO review", "ito", (Permission.MONITOR,), suits=lambda market: market.offer_layout.has_ito),
        Link("Scores", "scores", (), _REGULATES, _where_rules(lambda rules: rules.yardstick.gives_score)),
        Link(
            "Time and mileage",
            "scores",
            concerns=_REGULATES,
            suits=_where_rules(lambda rules: not rules.yardstick.gives_score),
        ),
        Link("Audits", "audits", concerns=_REGULATES),
        Link("Requirements", "requirements", (), _REGULATES | Stake.LOAD, _clears, is_public=True),
        Link("Prices", "prices", concerns=_REGULATES | Stake.LOAD, is_public=True),
    ],
    "Reserves": [
        Link("Forward reserves", "auctions", (), Stake.RESERVES, _has_reserves, is_public=True),
        Link("Real-time reserves", "reserve-prices", (), Stake.RESERVES, _has_reserves, is_public=True),
    ],
    "Operations": [
        Link("Selection", "selections", _OPERATOR, suits=_clears),
        Link("Dispatch", "dispatches", _OPERATOR, suits=_has_reserves),
        Link("Settlement", "settlements", _OPERATOR),
        Link("Shadow settlement", "shadow", _STAFF, suits=lambda market: market.is_shadow),
    ],
    "Administration": [
        Link("Markets", "markets", _STAFF),
        Link("Participants", "participants", _STAFF),
        Link("Users", "users", (Permission.OPERATE, Permission.MANAGE_PARTICIPANT), is_way_in=True),
    ],
    _MORE: [
        Link("Parameters", "parameters", is_public=True),
        Link(
            "Signal mileage",
            "signal-mileage",
            suits=_where_rules(lambda rules: rules.usual_mileages),
            is_public=True,
        ),
        Link("AGC study", "agc-study", (), _REGULATES, _where_rules(lambda rules: rules.follows_ace)),
        Link("Compare rulebooks", "comparisons", (), _REGULATES, lambda market: market.is_simulated),
        Link("Compare rulebooks", "comparisons", _OPERATOR, suits=_is_real),
        Link("Second factors", "second-factors", _STAFF),
    ],
}
ACCOUNT_MENU = [
    Link("Notices", "notices"),
    Link("Jobs", "jobs"),
    Link("Change log", "changes"),
    Link("API tokens", "tokens"),
    Link("Password", "account_change_password"),
    Link("Second factor", "mfa_index"),
]


class Entry(NamedTuple):
    label: str
    url: str


class Frame:
    """Worked out only when a template asks, so that a fragment of a page pays nothing for it."""

    def __init__(self, request: FramedRequest, user: User | None) -> None:
        self.request, self.user = request, user

    @property
    def markets(self) -> list[Market]:
        offered = self.request.markets.offered
        return offered if self.request.market in offered else [*offered, self.request.market]

    @property
    def groups(self) -> list[tuple[str, list[Entry]]]:
        return [(name, self._entries[name]) for name in MENU if name != _MORE and self._entries[name]]

    @property
    def more(self) -> list[Entry]:
        return self._entries[_MORE]

    @property
    def is_in_more(self) -> bool:
        return any(entry.url == self.current_url for entry in self.more)

    @cached_property
    def account(self) -> list[Entry]:
        return [_entry(link) for link in ACCOUNT_MENU]

    @cached_property
    def current_url(self) -> str:
        """That of the entry which this page is under."""
        urls = [entry.url for entries in (*self._entries.values(), self.account) for entry in entries]
        above = [url for url in urls if self.request.path.startswith(url) and url != "/"]
        return max(above, key=len, default=self.request.path)

    @cached_property
    def _entries(self) -> dict[str, list[Entry]]:
        market, entries = self.request.market, defaultdict(list)
        stake = self.request.markets.stake_in(market)
        for group, links in MENU.items():
            for link in (link for link in links if link.admits(self.user) and link.suits(market)):
                if stake & link.concerns:
                    entries[group].append(_entry(link))
                elif link.is_public or link.is_way_in:
                    entries[_MORE if stake else group].append(_entry(link))
        if self.request.markets.others:
            entries[_MORE].append(Entry("Other markets", reverse("other-markets")))
        return entries


def _entry(link: Link) -> Entry:
    return Entry(link.label, reverse(link.url_name))


def context(request: FramedRequest) -> dict[str, Any]:
    """A request that was refused before it reached `MarketMiddleware` has no market, and gets no menu."""
    user = request.user if isinstance(getattr(request, "user", None), User) else None
    return {
        "frame": Frame(request, user) if hasattr(request, "market") else None,
        "can": {permission.name.lower(): bool(user and user.can(permission)) for permission in Permission},
    }
