"""The amounts that the reserve markets put on a statement."""

from functools import partial

from rules.settlement import Cause, LineKind

_forward = partial(LineKind, pool="forward_reserve", section="Forward reserve")
_real_time = partial(LineKind, pool="real_time_reserve", section="Real-time reserve")

_HELD = (Cause.PRICE, Cause.OBLIGATION, Cause.DELIVERY)
_PENALISED = (*_HELD, Cause.DISPATCH)
_DESIGNATED = (Cause.DISPATCH, Cause.DELIVERY)

FORWARD_CREDIT = _forward("forward_credit", "Forward credit", depends_on=_HELD)
FAILURE_TO_RESERVE = _forward("failure_to_reserve", "Failure to reserve", depends_on=_PENALISED)
FAILURE_TO_ACTIVATE = _forward("failure_to_activate", "Failure to activate", depends_on=_PENALISED)
FORWARD_CHARGE = _forward("forward_charge", "Forward system charge", weight_unit="MWh", weight_name="load")
ZONAL_PREMIUM = _forward("zonal_premium", "Zonal premium", weight_unit="MWh", weight_name="load in the zone")

REAL_TIME_CREDIT = _real_time("real_time_reserve_credit", "Real-time credit", depends_on=_DESIGNATED)
CONTINGENCY_CHARGE = _real_time("contingency_charge", "Contingency charge", depends_on=_DESIGNATED)
REAL_TIME_CHARGE = _real_time(
    "real_time_reserve_charge", "Real-time charge", weight_unit="MWh", weight_name="load"
)
ADDER_CHARGE = _real_time(
    "shortage_adder_charge", "Shortage adder given back", pool="shortage_adder", depends_on=_DESIGNATED
)
ADDER_REFUND = _real_time(
    "shortage_adder_refund",
    "Shortage adder refund",
    pool="shortage_adder",
    weight_unit="MWh",
    weight_name="load",
)

RESERVE_KINDS = (
    *(FORWARD_CREDIT, FAILURE_TO_RESERVE, FAILURE_TO_ACTIVATE, FORWARD_CHARGE, ZONAL_PREMIUM),
    *(REAL_TIME_CREDIT, ADDER_CHARGE, CONTINGENCY_CHARGE, REAL_TIME_CHARGE, ADDER_REFUND),
)
