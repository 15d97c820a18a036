"""An hour's forward and real-time reserve, as sheets of the ledger."""

from collections.abc import Iterator, Sequence

from rules.money import plain
from rules.reserves.settlement import contingencies, forward, real_time
from rules.rulebook import Parameters
from rules.settlement import Calculation, Cause
from settlement.day_inputs.reserves import ReserveDay, ReserveHour
from settlement.fingerprints import fingerprint, owners_fingerprint
from settlement.records import LOAD
from settlement.sheets import Sheet, shared_sheet


def reserve_sheets(day: ReserveDay, hour: ReserveHour, parameters: Parameters) -> Iterator[Sheet]:
    yield from _forward(day, hour, parameters)
    yield from _real_time(day, hour, parameters)


def _forward(day: ReserveDay, hour: ReserveHour, parameters: Parameters) -> Iterator[Sheet]:
    credited = [
        (held, forward.credit_obligation(held, parameters.reserve_settlement)) for held in hour.obligations
    ]
    for held, calculation in credited:
        fingerprints: dict[str, str] = {
            Cause.PRICE: fingerprint(held.monthly_price, held.delivery_hours),
            Cause.OBLIGATION: fingerprint(plain(held.obligation_mw)),
            Cause.DELIVERY: fingerprint(
                plain(held.delivered_mw), [plain(each.mw) for each in held.missed_calls]
            ),
            Cause.DISPATCH: fingerprint(hour.prices),
        }
        place = f"in {day.zones[held.zone_id].name}" if held.zone_id else "in the rest of the system"
        yield Sheet(hour.start, calculation, fingerprints, title=f"{held.product} {place}")
    for zone_id, charge in forward.charge_load(credited, hour.loads, hour.zonal_loads).items():
        yield shared_sheet(hour.start, charge, f"{LOAD} in {day.zones[zone_id].name}" if zone_id else "")


def _real_time(day: ReserveDay, hour: ReserveHour, parameters: Parameters) -> Iterator[Sheet]:
    credits = []
    for unit in hour.units:
        if calculation := real_time.credit_unit(unit):
            credits.append(calculation)
            yield _owned_sheet(day, hour, calculation, [unit])
    if parameters.reserve_settlement.charge_contingency_owners:
        for charge in contingencies.charge_owners(credits, hour.sizings):
            credits.append(charge)
            yield _owned_sheet(day, hour, charge, hour.units)
    if to_load := real_time.charge_load(credits, hour.loads):
        yield shared_sheet(hour.start, to_load)


def _owned_sheet(
    day: ReserveDay, hour: ReserveHour, calculation: Calculation, units: Sequence[real_time.UnitHour]
) -> Sheet:
    """`units` are those whose hours the amounts are worked from."""
    sizes_mw = [(sizing.fixed_mw, [each.mw for each in sizing.largest]) for sizing in hour.sizings]
    dispatched = [(each.designated_mw, each.prices, each.produced_mw, each.shortage_adder) for each in units]
    fingerprints: dict[str, str] = {
        Cause.DISPATCH: fingerprint(dispatched, sizes_mw),
        Cause.DELIVERY: fingerprint([each.forward_mw for each in units]),
        Cause.OWNERSHIP: owners_fingerprint(calculation.weights),
    }
    resource = day.resources[calculation.resource_id] if calculation.resource_id else None
    return Sheet(hour.start, calculation, fingerprints, resource, title="External transactions")
