"""The dispatch written out plainly, to check the real one by: shift factors, and no nudges or reuse.

It is for resources with one response rate.
"""

import highspy
import numpy as np

from rules.reserves.dispatch.outcome import Requirement
from rules.reserves.dispatch.resources import Kind


def shift_factors(network):
    """The MW on each line for one injected at each bus, from the pseudo-inverse of the Laplacian."""
    incidence = np.array(
        [[(bus == line.from_bus) - (bus == line.to_bus) for bus in network.buses] for line in network.lines]
    ).reshape(-1, len(network.buses))
    weighted = incidence / np.array([line.reactance for line in network.lines])[:, None]
    return weighted @ np.linalg.pinv(incidence.T @ weighted, rcond=1e-10)


def flows_mw(case, outcome):
    injected = {bus: -case.loads_mw.get(bus, 0) for bus in case.network.buses}
    for resource in case.resources:
        injected[resource.bus] += outcome.output_mw[resource.name]
    flows = shift_factors(case.network) @ list(injected.values())
    return {line.name: flow for line, flow in zip(case.network.lines, flows, strict=True)}


def range_mw(case, resource):
    """The lowest and highest output, and the top that reserve may reach."""
    low, high = case.limits_mw.get(resource.name) or (resource.curve.eco_min_mw, resource.curve.eco_max_mw)
    low, high = float(low) + resource.regulation_mw, float(high) - resource.regulation_mw
    start = case.starting_mw.get(resource.name)
    if start is None or not resource.response_rates or resource.kind == Kind.HOURLY_DEMAND_RESPONSE:
        return low, high, high
    ramp = 5 * resource.response_rates[0].mw_per_min
    return *np.clip([low, high], start - ramp, start + ramp).tolist(), high


def least_cost(case, outcome):
    """For a case whose islands all balance. The requirements' sizes and the islands are `outcome`'s."""
    model, parameters = highspy.Highs(), case.parameters
    model.silent()
    nothing = model.addVariable(0, 0)
    injected = {bus: nothing - case.loads_mw.get(bus, 0) for bus in case.network.buses}
    reserves = []
    for each in case.resources:
        gives_reserve = each.kind in (Kind.GENERATOR, Kind.DISPATCHABLE_DEMAND)
        if not each.is_on_line:
            if gives_reserve:
                reserves.append(
                    (each.zone, 0, each.claimed_10_mw, max(each.claimed_10_mw, each.claimed_30_mw))
                )
            continue
        low, high, top = range_mw(case, each)
        output, cost = model.addVariable(low, high), model.addVariable(-np.inf, np.inf, obj=1)
        injected[each.bus] = injected[each.bus] + output
        for step in each.curve.steps:
            area = each.curve.cost_between(min(step.up_to_mw, 0), max(step.up_to_mw, 0))
            at_top = float(area if step.up_to_mw > 0 else -area)
            model.addConstr(cost >= at_top + float(step.price) * (output - float(step.up_to_mw)))
        if gives_reserve and each.response_rates:
            rate = each.response_rates[0].mw_per_min
            in_10, in_30 = model.addVariable(0, 10 * rate), model.addVariable(0, 30 * rate)
            model.addConstrs(in_10 <= in_30, output + in_30 <= max(top, high))
            reserves.append((each.zone, in_10, in_10, in_30))

    for island in outcome.islands:
        model.addConstr(sum(injected[bus] for bus in island.buses) == 0)
    for line, factors in zip(case.network.lines, shift_factors(case.network).round(12).tolist(), strict=True):
        if line.limit_mw is not None:
            flow = sum(factor * mw for factor, mw in zip(factors, injected.values(), strict=True))
            over = model.addVariable(obj=float(parameters.transmission_penalty))
            for sign in 1, -1:
                columns, values = (sign * flow - over).unique_elements()
                model.addRow(-np.inf, line.limit_mw - sign * flow.constant, len(columns), columns, values)
    for cover in outcome.covers:
        place = {Requirement.SPINNING: 1, Requirement.TEN_MINUTE: 2}.get(cover.requirement, 3)
        short = model.addVariable(obj=float(getattr(parameters, f"{cover.requirement}_penalty")))
        model.addConstr(
            short + sum(mws[place] for mws in reserves if cover.zone in ("", mws[0])) >= cover.required_mw
        )
    model.run()
    assert model.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return model.getObjectiveValue()
