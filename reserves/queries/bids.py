"""The demand bids, demand response blocks and external transactions that stand."""

from datetime import datetime

from django.db.models import QuerySet

from core.models import Market
from reserves.models import DemandBlock, Transaction
from rules.energy_curve import EnergyCurve, Step


def blocks_between(market: Market, start: datetime, end: datetime) -> QuerySet[DemandBlock]:
    rows = DemandBlock.objects.filter(market=market, is_current=True, start__gte=start, start__lt=end)
    return rows.select_related("resource__lead_participant", "bus__zone").order_by("start", "resource__name")


def transactions_between(market: Market, start: datetime, end: datetime) -> QuerySet[Transaction]:
    rows = Transaction.objects.filter(market=market, is_current=True, start__gte=start, start__lt=end)
    return rows.select_related("participant", "bus__zone").order_by("start", "participant", "name")


def demand_steps(curve: EnergyCurve) -> list[Step]:
    """An energy offer of negative output, read as MW consumed at falling prices."""
    floors_mw = [curve.eco_min_mw, *(step.up_to_mw for step in curve.steps[:-1])]
    mirrored = [Step(-floor_mw, step.price) for floor_mw, step in zip(floors_mw, curve.steps, strict=True)]
    return mirrored[::-1]
