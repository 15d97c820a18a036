"""The amounts that the single-price market puts on a statement."""

from rules.settlement import Cause, LineKind

_MEASURED = (Cause.TELEMETRY, Cause.PRICE, Cause.SELECTION)
_COSTS = (*_MEASURED, Cause.SELF_SCHEDULE, Cause.ENERGY_OFFER)

TIME_CREDIT = LineKind(
    "time_on_regulation_credit",
    "Time-on-regulation credit",
    "regulation",
    _MEASURED,
    paid_as="capacity_credit",
)
SERVICE_CREDIT = LineKind("service_credit", "Service credit", "regulation", _MEASURED)
OPPORTUNITY_CREDIT = LineKind(
    "opportunity_cost", "Opportunity cost", "make_whole", _COSTS, paid_as="make_whole"
)
MAKE_WHOLE = LineKind("make_whole", "Make-whole", "make_whole", _COSTS)
MAKE_WHOLE_CHARGE = LineKind("make_whole_charge", "Make-whole charge", "make_whole", (), "MW", "net purchase")
MAKE_WHOLE_BY_LOAD = LineKind(
    "make_whole_load_charge", "Make-whole charge by load", "make_whole", (), "MWh", "load"
)
