"""Requirements, prices and system load from a file."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from decimal import Decimal

from django.db import transaction
from django.db.models import Q

from core import formats
from core.actor import Actor
from core.files import Document, RequirementRow, ScheduleRow, SystemRow
from core.files.hourly import hourly_means
from core.models import Market, Permission
from market.models import EnergyPrice, PricePair, RegulationPrice, Stage, SystemLoad
from market.models.series import HourlyFigure, mean_of
from market.needs import LARGEST_MW, Need
from market.queries.requirements import HourlyRequirement, needs_of, requirements_on, schedule_on
from market.queries.series import regulation_prices, tied
from market.services.requirements import as_ruled, create_draft, earliest_effective_date, override_hours
from market.services.series import firmer_than, lock_market, record_figures
from market.wording import words_of
from rules.errors import InvalidInput, Problem
from rules.intervals import INTERVALS_PER_HOUR
from rules.money import ZERO, plain, rounded, to_cents
from rules.operating_day import HOUR, hour_of


@transaction.atomic
def import_requirements(actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
    rows = document.rows_of(RequirementRow)
    InvalidInput.raise_for(problem for row in rows for problem in _not_whole(row))
    standing: dict[datetime, HourlyRequirement] = {}
    for day in {market.day_of(row.start) for row in rows if row.service_mw is None}:
        standing |= requirements_on(market, day)
    needs = {row.start: _need(row, standing.get(row.start)) for row in rows}
    saved = override_hours(actor, market, needs, reason="Published from a file.", now=now)
    forecasts = [
        EnergyPrice(start=row.start, stage=Stage.FORECAST, lmp=price, energy_component=price)
        for row in rows
        if row.energy_price is not None
        for price in [rounded(row.energy_price, 6)]
    ]
    record_figures(actor, market, forecasts, now=now)
    said = f"Published the requirement of {formats.count(len(saved), 'hour')}."
    if not words_of(market).service and any(row.service_mw for row in rows):
        said += " Left out the service requirements, because this market has none."
    return said + _left_alone(market, forecasts)


@transaction.atomic
def import_schedule(actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
    """Start a draft, since a file has no effective date. Hours that it leaves out keep their values."""
    actor.require(Permission.OPERATE)
    rows = document.rows_of(ScheduleRow)
    InvalidInput.raise_for(problem for row in rows for problem in _not_whole(row))
    if words_of(market).service:
        message = "This market has a service requirement. Give it in every row."
        lacking = (row for row in rows if row.service_mw is None)
        InvalidInput.raise_for(Problem("service_required", message, "service_mw", row.row) for row in lacking)
    needs = dict(as_ruled(market, {(row.month, row.day_type, row.hour_ending): _need(row) for row in rows}))
    lock_market(market)
    effective_date = earliest_effective_date(market, now)
    in_force = schedule_on(market, effective_date)
    to_come = market.schedules.filter(Q(published_at=None) | Q(effective_date__gt=effective_date))
    for schedule in filter(None, [in_force, *to_come]):
        if needs.items() <= needs_of(schedule).items():
            return f"Nothing changed: {schedule} already has these requirements."
    draft = create_draft(actor, market, needs_of(in_force) | needs, effective_date=effective_date, now=now)
    return f"Saved {formats.count(len(needs), 'hour')} in {draft}. Publish it from the list of schedules."


@transaction.atomic
def import_system_data(actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
    """Save hourly figures. Shorter intervals are averaged, where they cover the whole hour."""
    rows = document.rows_of(SystemRow)
    hours = hourly_means(rows)
    energy, loads = [], []
    for row in hours:
        when = {"start": row.start, "stage": _stage(row, now)}
        if row.lmp is not None:
            component = row.lmp if row.energy_component is None else row.energy_component
            energy.append(EnergyPrice(**when, node=row.location, lmp=row.lmp, energy_component=component))
        if not row.location and row.load_mwh is not None:
            loads.append(SystemLoad(**when, load_mwh=row.load_mwh))
    if words_of(market).service_price:
        InvalidInput.raise_for(_half_priced(rows))
    regulation = _regulation_prices(market, rows, now)
    counts = [
        formats.count(record_figures(actor, market, energy, now=now), "energy price"),
        formats.count(record_figures(actor, market, regulation, now=now), "regulation price"),
        formats.count(record_figures(actor, market, loads, now=now), "hourly load"),
    ]
    partial = len({(hour_of(row.start), row.location) for row in rows}) - len(hours)
    left_out = (
        f" Left out {formats.count(partial, 'hour')} that the file covers only in part." if partial else ""
    )
    left_alone = _left_alone(market, energy, regulation, loads)
    return f"Saved {counts[0]}, {counts[1]} and {counts[2]}.{left_out}{left_alone}"


def _left_alone(market: Market, *series: Sequence[HourlyFigure]) -> str:
    """Sentences on the figures that firmer ones kept out, and on how those can be corrected."""
    firmer = [figure for figures in series for figure in firmer_than(market, figures)]
    own = sum(1 for figure in firmer if isinstance(figure, RegulationPrice) and figure.run_id)
    said = ""
    if own:
        said += (
            f" Left {formats.count(own, 'regulation price')} alone, because the market's own prices stand."
            " To change one, choose Correct a price on the Prices page."
        )
    if others := len(firmer) - own:
        said += (
            f" Left {formats.count(others, 'figure')} alone, because firmer ones stand."
            " To correct those, import final prices or loads for their hours."
        )
    return said


def _half_priced(rows: Sequence[SystemRow]) -> list[Problem]:
    message = "A regulation price needs both its capacity and its service part. Give both, or neither."
    return [
        Problem(
            "half_priced",
            message,
            "capacity_price" if row.capacity_price is None else "service_price",
            row.row,
        )
        for row in rows
        if (row.capacity_price is None) != (row.service_price is None)
    ]


def _regulation_prices(market: Market, rows: Sequence[SystemRow], now: datetime) -> list[RegulationPrice]:
    """Each whole hour at the shortest interval that the file has for it."""
    groups: dict[tuple[int, datetime], list[tuple[SystemRow, PricePair]]] = defaultdict(list)
    for row in sorted(rows, key=lambda row: (-row.minutes, row.start)):
        if not row.location and row.capacity_price is not None:
            pair = PricePair(rounded(row.capacity_price, 6), rounded(row.service_price or ZERO, 6))
            pair = tied(market, row.start, pair)
            groups[row.minutes, hour_of(row.start)].append((row, pair))
    hours = {start: group for (minutes, start), group in groups.items() if minutes * len(group) == 60}
    posted = regulation_prices(market, min(hours), max(hours) + HOUR) if hours else {}
    prices = []
    for start, group in hours.items():
        pairs = _twelve([pair for _, pair in group])
        # An hourly report that agrees with five-minute prices already held confirms them.
        if len(group) == 1 and start in posted and _in_cents(posted[start]) == _in_cents(pairs[0]):
            pairs = posted[start].five_minute_prices if posted[start].intervals else pairs
        stage = min((_stage(replace(row, start=start), now) for row, _ in group), key=Stage.values.index)
        prices.append(RegulationPrice.of(pairs, start=start, stage=stage))
    return prices


def _twelve(pairs: list[PricePair]) -> list[PricePair]:
    """The five-minute prices of an hour that is evenly divided into any number of intervals."""
    twelfths = [pair for pair in pairs for _ in range(INTERVALS_PER_HOUR)]
    intervals = (twelfths[first : first + len(pairs)] for first in range(0, len(twelfths), len(pairs)))
    return [mean_of(interval) for interval in intervals]


def _in_cents(price: RegulationPrice | PricePair) -> tuple[Decimal, Decimal]:
    return to_cents(price.capacity_price), to_cents(price.service_price)


def _need(row: RequirementRow | ScheduleRow, standing: HourlyRequirement | None = None) -> Need:
    """A row with no service requirement keeps the hour's present one."""
    kept_mw = standing.service_mw if standing else 0
    return Need(int(row.capacity_mw), kept_mw if row.service_mw is None else int(row.service_mw))


def _not_whole(row: RequirementRow | ScheduleRow) -> list[Problem]:
    return [
        Problem(
            "not_whole_mw",
            f"{plain(mw)} must be a whole number of MW, from 0 to {LARGEST_MW:,}.",
            field,
            row.row,
        )
        for field, mw in (("capacity_mw", row.capacity_mw), ("service_mw", row.service_mw))
        if mw is not None and (mw % 1 or not 0 <= mw <= LARGEST_MW)
    ]


def _stage(row: SystemRow, now: datetime) -> Stage:
    if row.start + HOUR > now:
        return Stage.FORECAST
    return Stage.PRELIMINARY if row.final is False else Stage.FINAL
