"""The credits that `regportal score --prices` prints. No offer is known, so there is no make-whole."""

import argparse
from collections.abc import Iterator, Sequence
from datetime import datetime
from decimal import Decimal

from core.files import Kind, ReadOptions, SystemRow, read_path
from core.files.hourly import hourly_means
from portal.cli.mileage import Mileages
from portal.cli.output import naming_file, print_warnings
from rules.errors import MissingData
from rules.intervals import INTERVAL, pack_intervals, unpack_intervals
from rules.money import ZERO, rounded
from rules.operating_day import hour_name
from rules.resources import capacity_mw
from rules.rulebook import Rulebook
from rules.scoring import Capability, HourDetail
from rules.settlement import Credits, Delivery, Performance

Prices = dict[datetime, tuple[Decimal, Decimal]]
"""Capacity and service prices in $/MW, by the start of their period."""


def credits_by_hour(
    details: Sequence[HourDetail],
    capability: Capability,
    mileages: Mileages,
    rules: Rulebook,
    options: argparse.Namespace,
) -> dict[datetime, Credits]:
    # The other reading options describe the telemetry file.
    reading = ReadOptions(time_zone=options.time_zone)
    with naming_file(options.prices):
        document = read_path(options.prices, reading).expect(Kind.SYSTEM_DATA)
    print_warnings(document.warnings)
    rows = document.rows_of(SystemRow)
    hourly = _prices(hourly_means(rows), rules)
    scored = {detail.summary.start: detail for detail in details if detail.summary.minutes}
    unpriced = [hour_name(start, reading.zone) for start in scored if start not in hourly]
    if unpriced and len(unpriced) == len(scored):
        message = f"{options.prices} has no regulation prices for the telemetry's hours, from {unpriced[0]}."
        raise MissingData.because("missing_price", message, "--prices")
    print_warnings(f"{hour} has no regulation prices, so it has no credits." for hour in unpriced)

    capacity = capacity_mw(
        *(Decimal(str(mw)) for mw in (capability.arr_mw_per_min, options.high, options.low))
    )
    own = (
        _prices([row for row in rows if row.minutes * 60 == INTERVAL.seconds], rules)
        if rules.settles_by_interval
        else {}
    )
    credits = {}
    for start in scored.keys() & hourly.keys():
        paid = [
            rules.credits_for(
                Delivery(
                    capacity,
                    performance,
                    *own.get(begins, hourly[start]),
                    signal=capability.signal,
                    signal_mileages=mileages.get(start, {}),
                )
            )
            for begins, performance in _periods(scored[start], rules)
        ]
        capacity_credit = sum((each.capacity_credit for each in paid), ZERO)
        service_credit = sum((each.service_credit for each in paid), ZERO)
        credits[start] = Credits(capacity_credit, service_credit, ZERO, ZERO)
    return credits


def _prices(rows: Sequence[SystemRow], rules: Rulebook) -> Prices:
    has_one_price = rules.selection_words.service_price is None
    return {
        row.start: (rounded(row.capacity_price, 6), rounded(row.service_price or ZERO, 6))
        for row in rows
        if row.capacity_price is not None and (has_one_price or row.service_price is not None)
    }


def _periods(detail: HourDetail, rules: Rulebook) -> Iterator[tuple[datetime, Performance]]:
    hour = detail.summary
    if not rules.settles_by_interval:
        yield hour.start, Performance.of(hour)
        return
    for interval in unpack_intervals(hour.start, pack_intervals(detail)):
        yield interval.start, Performance(interval.seconds, interval.mileage_mw, interval.score or ZERO)
