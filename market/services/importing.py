"""Requirements, prices and system load from a file."""

from datetime import datetime

from core import formats
from core.actor import Actor
from core.files import Document, RequirementRow, ScheduleRow, SystemRow
from core.files.hourly import hourly_means
from core.models import Market
from market.models import EnergyPrice, RegulationPrice, Stage, SystemLoad
from market.services.requirements import LARGEST_MW, Need, override_hours, publish_schedule
from market.services.series import record_figures
from rules.errors import InvalidInput, Problem
from rules.money import plain, rounded
from rules.operating_day import DAY, HOUR, hour_of


def import_requirements(actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
    rows = document.rows_of(RequirementRow)
    InvalidInput.raise_for(problem for row in rows for problem in _not_whole(row))
    needs = {row.start: _need(row) for row in rows}
    saved = override_hours(actor, market, needs, reason="Published from a file.", now=now)
    forecasts = [
        EnergyPrice(start=row.start, stage=Stage.FORECAST, lmp=price, energy_component=price)
        for row in rows
        if row.energy_price is not None
        for price in [rounded(row.energy_price, 6)]
    ]
    record_figures(actor, market, forecasts, now=now)
    return f"Published the requirement of {formats.count(len(saved), 'hour')}."


def import_schedule(actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
    rows = document.rows_of(ScheduleRow)
    InvalidInput.raise_for(problem for row in rows for problem in _not_whole(row))
    needs = {(row.month, row.day_type, row.hour_ending): _need(row) for row in rows}
    schedule = publish_schedule(actor, market, needs, effective_date=market.day_of(now) + DAY, now=now)
    return f"Published: {schedule}."


def import_system_data(actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
    """Save hourly figures. Shorter intervals are averaged, where they cover the whole hour."""
    rows = document.rows_of(SystemRow)
    hours = hourly_means(rows)
    energy, loads, regulation = [], [], []
    for row in hours:
        when = {"start": row.start, "stage": _stage(row, now)}
        if row.lmp is not None:
            component = row.lmp if row.energy_component is None else row.energy_component
            energy.append(EnergyPrice(**when, node=row.location, lmp=row.lmp, energy_component=component))
        if not row.location and row.load_mwh is not None:
            loads.append(SystemLoad(**when, load_mwh=row.load_mwh))
        if not row.location and row.capacity_price is not None and row.service_price is not None:
            regulation.append(
                RegulationPrice(**when, capacity_price=row.capacity_price, service_price=row.service_price)
            )
    counts = [
        formats.count(record_figures(actor, market, energy, now=now), "energy price"),
        formats.count(record_figures(actor, market, regulation, now=now), "regulation price"),
        formats.count(record_figures(actor, market, loads, now=now), "hourly load"),
    ]
    partial = len({(hour_of(row.start), row.location) for row in rows}) - len(hours)
    left_out = (
        f" Left out {formats.count(partial, 'hour')} that the file covers only in part." if partial else ""
    )
    return f"Saved {counts[0]}, {counts[1]} and {counts[2]}.{left_out}"


def _need(row: RequirementRow | ScheduleRow) -> Need:
    return Need(int(row.capacity_mw), int(row.service_mw or 0))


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
