"""The amounts that ISO New England's rulebooks put on a statement."""

from rules.settlement import Cause, LineKind

_PERFORMANCE = (Cause.SCORE, Cause.PRICE, Cause.SELECTION)

CAPACITY_CREDIT = LineKind("capacity_credit", "Capacity credit", "regulation", _PERFORMANCE)
SERVICE_CREDIT = LineKind("service_credit", "Service credit", "regulation", _PERFORMANCE)
MAKE_WHOLE = LineKind("make_whole", "Make-whole", "regulation", (*_PERFORMANCE, Cause.ENERGY_OFFER))
NET_ENERGY = LineKind("net_energy", "Net energy", None, (*_PERFORMANCE, Cause.REGISTRATION))
REGULATION_CHARGE = LineKind("regulation_charge", "Regulation charge", "regulation", (), "MWh", "load")

RESERVE_CHARGE = LineKind(
    "reserve_charge", "Regulation-up reserve charge", "reserve", (*_PERFORMANCE, Cause.RESERVE)
)
RESERVE_REFUND = LineKind("reserve_refund", "Reserve charge refund", "reserve", (), "MWh", "load")
