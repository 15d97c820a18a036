"""The tables of demand bids, demand response blocks and external transactions."""

from collections.abc import Mapping, Sequence

from core import formats
from core.models import Resource
from core.web import tables
from core.web.tables import Table
from offers.models import EnergyOffer
from reserves.models import DemandBlock, Transaction
from reserves.queries.bids import demand_steps
from reserves.tables.columns import megawatts, participant, price
from rules.money import dollars, plain

_BUS, _PRICE = tables.text("Bus", "bus"), price("Price", "price")
_EMPTY = "None on this day."


def demands(offers: Sequence[EnergyOffer], resources: Mapping[int, Resource]) -> Table:
    columns = [
        tables.prose("Resource", lambda offer: resources[offer.resource_id].name),
        tables.text("For", lambda offer: formats.hour_ending(offer.start) if offer.start else "The day"),
        megawatts("Minimum", lambda offer: -offer.eco_max_mw),
        tables.prose("Steps ($/MWh)", _steps_in_words),
    ]
    return Table("demand-bids", columns, offers, _EMPTY)


def blocks(rows: Sequence[DemandBlock]) -> Table:
    columns = [
        tables.hour_ending(),
        tables.prose("Resource", "resource"),
        _BUS,
        megawatts("Reduction", "reduction_mw"),
        _PRICE,
    ]
    return Table("demand-response-blocks", columns, rows, _EMPTY)


def transactions(rows: Sequence[Transaction], *, of_everyone: bool) -> Table:
    columns = [
        tables.hour_ending(),
        tables.prose("Transaction", "name"),
        *participant(is_shown=of_everyone),
        _BUS,
        megawatts("Scheduled", "scheduled_mw"),
        megawatts("Flexible, each way", "flexible_mw"),
        _PRICE,
    ]
    return Table("external-transactions", columns, rows, _EMPTY)


def _steps_in_words(offer: EnergyOffer) -> str:
    steps = demand_steps(offer.curve)
    return ", ".join(f"{dollars(step.price)} up to {plain(step.up_to_mw)} MW" for step in steps)
