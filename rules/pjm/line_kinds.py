"""The amounts that PJM's rulebook puts on a statement."""

from rules.settlement import Cause, LineKind

_SCORED = (Cause.SCORE, Cause.PRICE, Cause.SELECTION)
_MOVED = (*_SCORED, Cause.MILEAGE)

CAPABILITY_CREDIT = LineKind(
    "capability_credit", "Capability credit", "regulation", _SCORED, paid_as="capacity_credit"
)
PERFORMANCE_CREDIT = LineKind(
    "performance_credit", "Performance credit", "regulation", _MOVED, paid_as="service_credit"
)
MAKE_WHOLE = LineKind(
    "make_whole", "Make-whole", "regulation", (*_MOVED, Cause.SELF_SCHEDULE, Cause.ENERGY_OFFER)
)
