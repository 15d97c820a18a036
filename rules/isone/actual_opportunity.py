"""The energy opportunity cost that is paid after the hour, step by step (Market Rule 1 §III.14)."""

from decimal import Decimal
from itertools import pairwise

from rules.energy_curve import EnergyCurve
from rules.isone.opportunity import economic_level_mw, opportunity_cost
from rules.money import dollars, plain, to_cents
from rules.operating_day import SECONDS_PER_HOUR
from rules.settlement import Working

WHILE_PERFORMING = "the mean of the perfect output while performing, which ends at a failure"


def opportunity_workings(
    curve: EnergyCurve, lmp: Decimal, level_mw: Decimal, seconds: int, level: str = WHILE_PERFORMING
) -> list[Working]:
    """The last step's amount is the cost, in dollars, of `seconds` spent performing at a mean level.

    `level` says what that is the mean of.
    """
    economic_mw = economic_level_mw(curve, lmp)
    low_mw, high_mw = sorted([economic_mw, level_mw])
    edges = [low_mw, *(step.up_to_mw for step in curve.steps if low_mw < step.up_to_mw < high_mw), high_mw]
    pieces = [f"{plain(top - bottom)} MW × {dollars(curve.price_at(top))}" for bottom, top in pairwise(edges)]
    steps = ", ".join(f"{dollars(step.price)} to {plain(step.up_to_mw)} MW" for step in curve.steps)
    offered = curve.cost_between(low_mw, high_mw)
    return [
        Working(
            "Economic level",
            "the highest output offered at or below the LMP, kept within EcoMin and EcoMax",
            f"LMP {dollars(lmp)}; energy offer {steps}; "
            f"EcoMin {plain(curve.eco_min_mw)} MW, EcoMax {plain(curve.eco_max_mw)} MW",
            economic_mw,
            "MW",
        ),
        Working("Regulating level", level, f"over {seconds} s", level_mw, "MW"),
        Working(
            "Energy offer between the levels",
            "the MW of each step that lies between them × its price",
            " + ".join(pieces),
            offered,
            "$/h",
        ),
        Working(
            "Opportunity cost",
            "|MW between the levels × LMP − energy offer between them| × time performing ÷ an hour",
            f"|({plain(high_mw)} MW − {plain(low_mw)} MW) × {dollars(lmp)} − {dollars(offered)}| × "
            f"{seconds} s ÷ {SECONDS_PER_HOUR} s",
            to_cents(opportunity_cost(curve, lmp, level_mw) * seconds / SECONDS_PER_HOUR),
        ),
    ]
