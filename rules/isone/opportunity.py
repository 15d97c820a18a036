"""What a resource gives up in the energy market by regulating (Market Rule 1 §III.14)."""

from decimal import Decimal

from rules.energy_curve import EnergyCurve
from rules.resources import capacity_mw
from rules.selection import Estimate, SelectionParameters


def economic_level_mw(curve: EnergyCurve, lmp: Decimal) -> Decimal:
    """The highest output offered at or below the LMP, kept within EcoMin and EcoMax."""
    if curve.steps[-1].price <= lmp:
        return curve.eco_max_mw
    in_merit_mw = max((step.up_to_mw for step in curve.steps if step.price <= lmp), default=curve.eco_min_mw)
    return _within(in_merit_mw, curve.eco_min_mw, curve.eco_max_mw)


def opportunity_cost(curve: EnergyCurve, lmp: Decimal, regulating_level_mw: Decimal) -> Decimal:
    """The margin lost by running at the regulating level and not the economic one, in $ per hour.

    >>> from rules.energy_curve import Step
    >>> steps = Step(Decimal(150), Decimal(30)), Step(Decimal(200), Decimal(50))
    >>> opportunity_cost(EnergyCurve(Decimal(100), Decimal(200), steps), Decimal(60), Decimal(175))
    Decimal('250')
    """
    low_mw, high_mw = sorted([economic_level_mw(curve, lmp), regulating_level_mw])
    # This is MW × |LMP − mean offer price|, multiplied out so that no division rounds it.
    return abs((high_mw - low_mw) * lmp - curve.cost_between(low_mw, high_mw))


def estimate(
    curve: EnergyCurve,
    lmp: Decimal,
    *,
    arr_mw_per_min: Decimal,
    high_limit_mw: Decimal,
    low_limit_mw: Decimal,
    parameters: SelectionParameters,
) -> Estimate:
    """Estimate the opportunity cost and the sensitivity of a regulation offer at a forecast LMP."""
    room_mw = capacity_mw(arr_mw_per_min, high_limit_mw, low_limit_mw)
    economic_mw = economic_level_mw(curve, lmp)
    level_mw = _within(economic_mw, low_limit_mw + room_mw, high_limit_mw - room_mw)

    reach_mw = parameters.sensitivity_minutes * arr_mw_per_min
    ends_mw = min(level_mw + reach_mw, high_limit_mw), max(level_mw - reach_mw, low_limit_mw)
    exposure = max(
        abs((curve.price_at(end_mw) - curve.price_at(level_mw)) * (end_mw - level_mw)) for end_mw in ends_mw
    )
    return Estimate(
        economic_level_mw=economic_mw,
        regulating_level_mw=level_mw,
        opportunity_cost=opportunity_cost(curve, lmp, level_mw),
        sensitivity=parameters.sensitivity_weight * exposure,
    )


def _within(value: Decimal, low: Decimal, high: Decimal) -> Decimal:
    return min(max(value, low), high)
