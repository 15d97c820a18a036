"""Recording prices and loads."""

from collections.abc import Sequence
from datetime import datetime

from django.db import transaction

from core.actor import Actor
from core.models import Market, Permission
from market.models.series import HourlyFigure
from market.queries.series import current
from rules.operating_day import HOUR

_BOOKKEEPING = {"id", "market", "is_current", "recorded_at"}
_BATCH = 500


@transaction.atomic
def record_figures(actor: Actor, market: Market, figures: Sequence[HourlyFigure], *, now: datetime) -> int:
    """Save unsaved figures of one model, and say how many were news.

    A figure replaces the hour's current one, unless it is the same or is less firm.
    """
    actor.require(Permission.OPERATE)
    if not figures:
        return 0
    lock_market(market)
    standing = _standing(market, figures)
    news = [figure for figure in figures if _replaces(figure, standing.get(_key(figure)))]
    replaced = [standing[_key(figure)] for figure in news if _key(figure) in standing]
    replace_figures(market, replaced, news, now=now)
    return len(news)


def firmer_than(market: Market, figures: Sequence[HourlyFigure]) -> list[HourlyFigure]:
    """The current figures that these unsaved ones, of one model, are not firm enough to replace."""
    standing = _standing(market, figures) if figures else {}
    return [old for new in figures if (old := standing.get(_key(new))) and new.firmness < old.firmness]


def replace_figures(
    market: Market, old: Sequence[HourlyFigure], new: Sequence[HourlyFigure], *, now: datetime
) -> None:
    """Retire some figures and save others of the same model. The caller holds the market's lock."""
    if not new:
        return
    rows = type(new[0])._default_manager
    for first in range(0, len(old), _BATCH):
        rows.filter(pk__in=[figure.pk for figure in old[first : first + _BATCH]]).update(is_current=False)
    for figure in new:
        figure.market, figure.recorded_at = market, now
    rows.bulk_create(new, batch_size=_BATCH)


def lock_market(market: Market) -> None:
    """Make other writers of this market's results wait until this transaction ends."""
    Market.objects.select_for_update(no_key=True).get(pk=market.pk)


def _standing(market: Market, figures: Sequence[HourlyFigure]) -> dict[tuple[datetime, str], HourlyFigure]:
    model, starts = type(figures[0]), [figure.start for figure in figures]
    return {_key(figure): figure for figure in current(model, market, min(starts), max(starts) + HOUR)}


def _key(figure: HourlyFigure) -> tuple[datetime, str]:
    return figure.start, getattr(figure, "node", "") or getattr(figure, "signal", "")


def _replaces(new: HourlyFigure, old: HourlyFigure | None) -> bool:
    if old is None:
        return True
    if new.firmness < old.firmness:
        return False
    names = [field.attname for field in new._meta.concrete_fields if field.name not in _BOOKKEEPING]
    return any(getattr(new, name) != getattr(old, name) for name in names)
