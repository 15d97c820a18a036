"""Finding settled days whose inputs have changed, which takes too long to do on each visit."""

from datetime import datetime

from core.models import Market
from settlement.queries.days import changed_among, watched_settlements


def flag_changed_days(*, now: datetime) -> None:
    for market in Market.objects.all():
        if not market.is_shadow:
            watched = watched_settlements(market, now)
            changed = [each.pk for each in changed_among(market, watched)]
            watched.filter(pk__in=changed, was_found_changed=False).update(was_found_changed=True)
            watched.filter(was_found_changed=True).exclude(pk__in=changed).update(was_found_changed=False)
