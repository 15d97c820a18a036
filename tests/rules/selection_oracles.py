"""Slow, plain ways to select, which share no code with the real solver."""

from dataclasses import replace
from decimal import Decimal
from itertools import combinations

import highspy
import numpy as np

from rules.selection import Standing


def competing(candidates):
    return [each for each in candidates if each.standing == Standing.COMPETING]


def committed(candidates, parameters):
    counted = [Standing.FORCED_IN] + [Standing.TEST_ENVIRONMENT] * parameters.count_test_resources
    return [each for each in candidates if each.standing in counted]


def reachable_arr(candidates, requirement, parameters):
    everyone = competing(candidates) + committed(candidates, parameters)
    return min(requirement.minimum_arr_mw_per_min, sum(each.arr_mw_per_min for each in everyone))


def objective(names, candidates, requirement, parameters):
    """The objective when the named competitors are chosen, or infinity if they lack response rate."""
    counted = [each for each in competing(candidates) if each.resource in names]
    counted += committed(candidates, parameters)
    if sum(each.arr_mw_per_min for each in counted) < reachable_arr(candidates, requirement, parameters):
        return Decimal("Infinity")
    capacity_short = max(0, requirement.capacity_mw - sum(each.adjusted_capacity_mw for each in counted))
    service_short = max(0, requirement.service_mw - sum(each.expected_service_mw for each in counted))
    changes = sum(each.was_selected == (each.resource not in names) for each in competing(candidates))
    return (
        sum(each.cost + each.steering_cost for each in counted)
        + capacity_short * max(0, parameters.capacity_penalty + requirement.energy_price)
        + service_short * parameters.service_penalty
        + changes * parameters.change_cost
    )


def brute_force(candidates, requirement, parameters):
    names = [each.resource for each in competing(candidates)]
    subsets = (set(subset) for size in range(len(names) + 1) for subset in combinations(names, size))
    return min(subsets, key=lambda subset: objective(subset, candidates, requirement, parameters))


def highs(candidates, requirement, parameters):
    """The competitors that HiGHS chooses at zero gap, with its other settings left alone."""
    rivals, fixed = competing(candidates), committed(candidates, parameters)
    change = {None: 0, True: -parameters.change_cost, False: parameters.change_cost}
    costs = [each.cost + each.steering_cost + change[each.was_selected] for each in rivals]
    size, columns = len(rivals), np.arange(len(rivals), dtype=np.int32)

    model = highspy.Highs()
    for option, value in [("output_flag", False), ("mip_rel_gap", 0.0), ("mip_abs_gap", 0.0)]:
        model.setOptionValue(option, value)
    model.addVars(size, np.zeros(size), np.ones(size))
    model.changeColsCost(size, columns, np.array(costs, float))
    model.changeColsIntegrality(size, columns, np.ones(size, np.uint8))
    capacity_penalty = max(0, parameters.capacity_penalty + requirement.energy_price)
    rows = [
        ("adjusted_capacity_mw", requirement.capacity_mw, capacity_penalty),
        ("expected_service_mw", requirement.service_mw, parameters.service_penalty),
        ("arr_mw_per_min", reachable_arr(candidates, requirement, parameters), None),
    ]
    for row, (field, need, penalty) in enumerate(rows):
        left = float(need - sum(getattr(each, field) for each in fixed))
        model.addRow(left, np.inf, size, columns, np.array([getattr(each, field) for each in rivals], float))
        if penalty is not None:
            model.addCol(float(penalty), 0, np.inf, 1, np.array([row], np.int32), np.ones(1))
    model.run()
    levels = model.getSolution().col_value
    return {each.resource for each, level in zip(rivals, levels, strict=False) if level > 0.5}


def least_objective(method, candidates, requirement, parameters, without=None):
    others = [each for each in candidates if each.resource != without]
    return objective(method(others, requirement, parameters), others, requirement, parameters)


def prices(winners, savings):
    """The capacity and service prices that follow from the winners and their savings."""
    service_price = max((each.service_price for each in winners), default=0)
    claims = [
        (each.cost + savings[each.resource] - service_price * each.expected_service_mw)
        / each.adjusted_capacity_mw
        for each in winners
        if each.adjusted_capacity_mw
    ]
    return max([0, *claims]), service_price


def with_change(candidates, resource, **changes):
    return [replace(each, **changes) if each.resource == resource else each for each in candidates]
