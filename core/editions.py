"""A market's parameters over time, as far as a reader may see them."""

from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

from django.contrib.auth.models import AnonymousUser

from core.models import Market, ParameterSet, Permission, User
from rules.parameter_notes import NOTES, Note, title_of
from rules.parameters import flatten
from rules.rulebook import Parameters
from rules.rulebooks import get_rulebook


@dataclass(frozen=True)
class Setting:
    """One parameter's value in an edition, and its value the day before."""

    path: str
    value: Any
    previous_value: Any

    @property
    def note(self) -> Note:
        return NOTES[self.path]

    @property
    def title(self) -> str:
        return title_of(self.path)


@dataclass(frozen=True)
class Edition:
    """The parameters from a day on. The first edition is the rulebook's own, and has no date."""

    market: Market
    parameters: Parameters
    previous: Parameters
    effective_date: date | None = None
    reason: str = ""
    published_at: datetime | None = None

    def begins_after(self, day: date) -> bool:
        return self.effective_date is not None and self.effective_date > day

    def settings_for(self, user: User | AnonymousUser) -> list[Setting]:
        """Those that the market uses."""
        sees_all = isinstance(user, User) and user.can(Permission.READ_ALL)
        before = flatten(self.previous)
        return [
            Setting(path, value, before[path])
            for path, value in flatten(self.parameters).items()
            if self.market.uses_parameter(path) and (sees_all or NOTES[path].is_public)
        ]

    def changes_for(self, user: User | AnonymousUser) -> list[Setting]:
        return [setting for setting in self.settings_for(user) if setting.value != setting.previous_value]

    def is_news_to(self, user: User | AnonymousUser) -> bool:
        """An edition that changes nothing that the user may see is kept from them, reason and all."""
        return self.effective_date is None or bool(self.changes_for(user))


def editions_of(market: Market) -> list[Edition]:
    """Oldest first. Of several sets for one day, the last published counts."""
    sets = ParameterSet.objects.filter(market=market).order_by("effective_date", "id")
    defaults = get_rulebook(market.rulebook).parameters
    editions = [Edition(market, defaults, defaults)]
    for day, each in {each.effective_date: each for each in sets}.items():
        editions.append(
            Edition(market, each.parameters, editions[-1].parameters, day, each.reason, each.published_at)
        )
    return editions


def editions_for(
    user: User | AnonymousUser, market: Market, day: date
) -> tuple[list[Edition], list[Edition]]:
    """The editions that have begun by `day`, of which the last is in force, and those still to come."""
    editions = [edition for edition in editions_of(market) if edition.is_news_to(user)]
    coming = [edition for edition in editions if edition.begins_after(day)]
    return editions[: len(editions) - len(coming)], coming
