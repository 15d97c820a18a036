"""Finding settled days whose inputs have changed, which takes too long to do on each visit."""

from datetime import datetime

from django.db.models import Q

from core.models import Market
from settlement.queries.days import changes_since, watched_settlements


def flag_changed_days(*, now: datetime) -> None:
    for market in Market.objects.filter(is_shadow=False):
        watched = watched_settlements(market, now)
        is_changed = Q(operating_date__in=list(changes_since(market, watched)))
        watched.filter(is_changed, was_found_changed=False).update(was_found_changed=True)
        watched.filter(~is_changed, was_found_changed=True).update(was_found_changed=False)
