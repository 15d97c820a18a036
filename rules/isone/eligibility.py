"""What a resource must show before it may regulate (Market Rule 1 §III.14, eligibility)."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from rules.errors import Problem
from rules.money import ZERO, plain
from rules.register import Application, Check, Member, RegisterParameters
from rules.resources import ResourceFacts, ResourceType, capacity_mw

ATTESTED_ITEMS = {
    "control_area": "Lies in the control area",
    "technical_requirements": "Meets the technical requirements (OP-14)",
    "telemetry": "Meets the metering and telemetry requirements (OP-18)",
    "follows_setpoints": "Receives and follows four-second setpoints",
    "responsiveness_test": "Has passed a responsiveness test",
}
_MOST_FAULTS_NAMED = 3


def composition_checks(
    application: Application, least_mw: Decimal, parameters: RegisterParameters
) -> Iterator[Check]:
    """Whether the owners make a whole, and the parts of an aggregate a resource of `least_mw`."""
    owned = application.owned_percent
    yield Check(
        "ownership", "Owners' shares add up to 100%", owned == 100, f"They add up to {plain(owned)}%."
    )
    if application.members:
        yield _aggregation_check(application, least_mw, parameters)


def attested_checks(application: Application, requirements: Mapping[str, str]) -> Iterator[Check]:
    for code, requirement in requirements.items():
        is_met = code in application.attested
        finding = "Staff have recorded it." if is_met else "Staff have yet to record it."
        yield Check(code, requirement, is_met, finding, is_attested=True)


def aggregation_problems(
    facts: ResourceFacts, members: Sequence[Member], least_mw: Decimal, parameters: RegisterParameters
) -> Iterator[Problem]:
    """Where a list of sub-resources breaks the rules. Rows count from 1."""
    limit_mw = parameters.sub_resource_limit_mw
    for row, member in enumerate(members, 1):
        if member.capacity_mw >= limit_mw:
            message = (
                f"{member.name} has {plain(member.capacity_mw)} MW, and a sub-resource must be under "
                f"{plain(limit_mw)} MW. Register it by itself."
            )
            yield Problem("sub_resource_too_large", message, "capacity_mw", row)
        if not member.is_in_control_area:
            message = f"{member.name} is outside the control area."
            yield Problem("outside_control_area", message, "is_in_control_area", row)
        if not member.is_metered:
            yield Problem("not_metered", f"{member.name} has no meter of its own.", "is_metered", row)
    if members and (total_mw := _total_mw(members)) < least_mw:
        message = f"Together they have {plain(total_mw)} MW, below the minimum of {plain(least_mw)} MW."
        yield Problem("aggregate_too_small", message)
    if members and facts.type == ResourceType.GENERATOR:
        yield Problem("cannot_aggregate", "A generator cannot be made of sub-resources.")


def arr_check(application: Application, least: Decimal) -> Check:
    arr = application.arr_mw_per_min
    return Check(
        "arr",
        f"Automatic response rate (ARR) of at least {plain(least)} MW/min",
        arr is not None and arr >= least,
        "No ARR is registered." if arr is None else f"It is {plain(arr)} MW/min.",
    )


def capacity_check(application: Application, least_mw: Decimal) -> Check:
    facts, arr = application.facts, application.arr_mw_per_min
    requirement = f"Capacity of at least {plain(least_mw)} MW"
    if arr is None or facts.floor_mw is None or facts.ceiling_mw is None:
        return Check("capacity", requirement, False, "It cannot be worked out without an ARR and limits.")
    capacity = capacity_mw(arr, facts.ceiling_mw, facts.floor_mw)
    bound = "five minutes at its ARR" if capacity == 5 * arr else "half of its range"
    return Check("capacity", requirement, capacity >= least_mw, f"It is {plain(capacity)} MW: {bound}.")


def _aggregation_check(application: Application, least_mw: Decimal, parameters: RegisterParameters) -> Check:
    members = application.members
    faults = [each.message for each in aggregation_problems(application.facts, members, least_mw, parameters)]
    if (more := len(faults) - _MOST_FAULTS_NAMED) > 0:
        faults[_MOST_FAULTS_NAMED:] = [f"And {more:,} more."]
    limit = plain(parameters.sub_resource_limit_mw)
    return Check(
        "sub_resources",
        f"Each sub-resource is under {limit} MW, metered and in the control area",
        not faults,
        " ".join(faults) or f"Together they have {plain(_total_mw(members))} MW.",
    )


def _total_mw(members: Sequence[Member]) -> Decimal:
    return sum((member.capacity_mw for member in members), ZERO)
