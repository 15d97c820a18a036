from reserves.models.network import Bus, Line, Zone
from reserves.models.units import Rate, Unit

__all__ = [
    "Bus",
    "Line",
    "Rate",
    "Unit",
    "Zone",
]
