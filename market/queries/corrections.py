"""The corrections that staff have made to regulation prices."""

from dataclasses import dataclass
from datetime import datetime
from itertools import pairwise

from core.models import Market
from market.models import RegulationPrice


@dataclass(frozen=True)
class Correction:
    old: RegulationPrice
    new: RegulationPrice


def corrections(market: Market, start: datetime, end: datetime) -> list[Correction]:
    """Those for the hours of a period, by hour and then in the order in which they were made."""
    prices = RegulationPrice.objects.filter(market=market, start__gte=start, start__lt=end)
    corrected = prices.exclude(correction_reason="").values("start")
    history = prices.filter(start__in=corrected).order_by("start", "pk")
    return [Correction(old, new) for old, new in pairwise(history) if new.correction_reason]
