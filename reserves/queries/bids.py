"""The demand response blocks and external transactions that stand for a period."""

from datetime import datetime

from django.db.models import QuerySet

from core.models import Market
from reserves.models import DemandBlock, Transaction


def blocks_between(market: Market, start: datetime, end: datetime) -> QuerySet[DemandBlock]:
    rows = DemandBlock.objects.filter(market=market, is_current=True, start__gte=start, start__lt=end)
    return rows.select_related("resource__lead_participant", "bus__zone").order_by("start", "resource__name")


def transactions_between(market: Market, start: datetime, end: datetime) -> QuerySet[Transaction]:
    rows = Transaction.objects.filter(market=market, is_current=True, start__gte=start, start__lt=end)
    return rows.select_related("participant", "bus__zone").order_by("start", "participant", "name")
