"""The benefits-factor curves that a market's hours use."""

from collections.abc import Iterable
from decimal import Decimal
from itertools import groupby

from core.models import Market
from market.queries.requirements import HourlyRequirement
from rules.benefits import BenefitsCurve
from rules.money import ZERO
from rules.operating_day import hour_ending, hour_label
from rules.selection import Requirement


def curve_in(market: Market, hour: HourlyRequirement) -> BenefitsCurve | None:
    requirement = Requirement(
        Decimal(hour.capacity_mw), ZERO, hour_ending=hour_ending(hour.start, market.zone)
    )
    return market.rules_at(hour.start).benefits_curve(requirement)


def curves_of(market: Market, hours: Iterable[HourlyRequirement]) -> dict[str, BenefitsCurve]:
    """One curve for each run of a day's hours that share it, by the name of that run."""
    curves = {}
    for curve, run in groupby(hours, lambda hour: curve_in(market, hour)):
        labels = [f"HE{hour_label(hour.start, market.zone)}" for hour in run]
        if curve:
            curves[" to ".join(dict.fromkeys([labels[0], labels[-1]]))] = curve
    return curves
