"""What selection decided."""

from datetime import datetime

from django.db.models import QuerySet

from core.models import Market
from market.models import Award, SelectionRun


def current_runs(market: Market, start: datetime, end: datetime) -> QuerySet[SelectionRun]:
    return market.runs.filter(is_current=True, start__gte=start, start__lt=end).defer("inputs")


def current_awards(market: Market, start: datetime, end: datetime) -> QuerySet[Award]:
    """Every resource's result in the runs that stand, selected or not."""
    return Award.objects.filter(run__in=current_runs(market, start, end)).order_by("start", "resource_id")
