"""The columns in which hours on regulation are shown, as far as they apply under a rulebook."""

from decimal import Decimal
from math import isnan
from typing import Any

from django.urls import reverse

from audits.models import Score, Source
from audits.queries.history import History
from audits.queries.months import Month
from audits.tables import only
from core import formats
from core.web import tables
from rules.money import rounded
from rules.scoring import HourDetail, Yardstick
from rules.telemetry import TICK, Floats
from rules.three_part import Part

LOW_SCORE = Decimal("0.9")


def score_tone(score: Score) -> str:
    if score.score is None:
        return "good" if score.seconds else "quiet"
    return "bad" if score.failed_at else "warning" if score.score < LOW_SCORE else "good"


def _percent(heading: str, name: str, places: int) -> tables.Column:
    """A fraction of 1 as a number out of 100."""

    def percent(row: Any) -> Any:
        return None if (fraction := getattr(row, name)) is None else fraction * 100

    return tables.number(heading, percent, places)


def _parts(places: int) -> list[tables.Column]:
    return [_percent(f"{part.capitalize()} (%)", part, places) for part in Part]


def _measured(yardstick: Yardstick) -> list[tables.Column]:
    return [
        *only(yardstick.has_parts, *_parts(1)),
        tables.number("Minutes", "minutes", 1),
        tables.number("Mileage (MW)", "mileage_mw", 1),
        tables.number("Coverage (%)", "coverage_percent", 1),
        *only(yardstick.has_envelopes, tables.moment("Failed at", "failed_at")),
    ]


def score_columns(yardstick: Yardstick) -> list[tables.Column]:
    """For the rows of `side_by_side`."""
    official = tables.number(
        "Official score (%)",
        lambda score: score.percent if score.source == Source.OFFICIAL else None,
        1,
        tone=score_tone,
    )
    return [
        tables.hour(link=tables.own_page),
        *only(yardstick.has_parts, tables.text("Signal", "signal")),
        *only(yardstick.gives_score, official, _percent("Shadow score (%)", "shadow_score", 1)),
        *only(not yardstick.gives_score, tables.text("Telemetry", "get_source_display")),
        *_measured(yardstick),
    ]


def version_columns(yardstick: Yardstick) -> list[tables.Column]:
    done = "Scored" if yardstick.gives_score else "Measured"
    return [
        tables.moment(f"{done} at", "recorded_at", link=tables.own_page),
        tables.text("Telemetry", "get_source_display"),
        tables.text("Standing", lambda score: "Current" if score.is_current else "Replaced"),
        *only(yardstick.gives_score, tables.number("Score (%)", "percent", 2, tone=score_tone)),
        *_measured(yardstick),
    ]


def loss_columns(yardstick: Yardstick) -> list[tables.Column]:
    return [
        tables.text("Cause", "label"),
        *only(yardstick.gives_score, tables.number("Points", "points", 2)),
        tables.money("Cost ($)", "dollars"),
        tables.prose("What the telemetry shows", "explanation"),
    ]


def interval_columns(yardstick: Yardstick) -> list[tables.Column]:
    return [
        tables.moment("Start", "start"),
        *only(yardstick.gives_score, _percent("Score (%)", "score", 2)),
        tables.number("On regulation (s)", "seconds"),
        *only(yardstick.has_envelopes, tables.number("Performing (s)", "performing_seconds")),
        tables.number("Mileage (MW)", "mileage_mw", 3),
        tables.number("Mean perfect output (MW)", "mean_perfect_mw", 3),
    ]


WINDOW_COLUMNS = [
    tables.Column("Start", "start", formats.clock),
    tables.text("Judged by", lambda window: "Slope, as the signal is flat" if window.is_flat else "Shape"),
    tables.number("Lag (s)", "lag_s"),
    *_parts(2),
    tables.number("Mean signal (MW)", "mean_signal_mw", 3),
    tables.number("Mean error (MW)", "mean_error_mw", 3),
    tables.number("Samples", "samples"),
]


def samples_table(detail: HourDetail) -> tables.Table:
    """The hour's known samples, for export. Its first four columns read back as telemetry."""
    trace = detail.trace

    def column(heading: str, values: Floats, places: int = 3) -> tables.Column:
        return tables.number(
            heading,
            lambda tick: None if isnan(values[tick]) else rounded(float(values[tick]), places),
            places,
        )

    edges = {
        f"{name}_{side}_mw": values
        for name, envelope in detail.envelopes.items()
        for side, values in zip(("low", "high"), envelope, strict=True)
    }
    columns = [
        tables.moment("time", lambda tick: trace.start + tick * TICK),
        column("setpoint_mw", trace.setpoint_mw),
        column("actual_mw", trace.actual_mw),
        tables.text("on_regulation", lambda tick: bool(trace.on_regulation[tick])),
        column("perfect_mw", detail.perfect_mw, 6),
        column("mileage_mw", detail.sample_mileage_mw, 6),
        *only(edges, column("sample_score", detail.sample_scores, 6)),
        *(column(*edge) for edge in edges.items()),
    ]
    return tables.Table("four-second-data", columns, trace.known.nonzero()[0].tolist())


def outcome_columns(yardstick: Yardstick) -> list[tables.Column]:
    return [
        tables.text("Offer", "name"),
        *only(
            not yardstick.has_parts,
            tables.number("ARR (MW/min)", "terms.arr_mw_per_min", 1),
            tables.number("Low limit (MW)", "terms.low_limit_mw", 1),
            tables.number("High limit (MW)", "terms.high_limit_mw", 1),
        ),
        tables.number("Capacity (MW)", "terms.capacity_mw", 1),
        *only(yardstick.gives_score, tables.number("Score (%)", "score_percent", 1)),
        *only(not yardstick.gives_score, tables.number("Mileage (MW)", "mileage_mw", 1)),
        *only(yardstick.has_envelopes, tables.number("Failed hours", "failed_hours")),
        tables.money("Revenue ($)", "revenue"),
        tables.money("Change ($)", "revenue_change"),
        tables.prose("Obstacle", "obstacle"),
    ]


def study_columns(yardstick: Yardstick) -> list[tables.Column]:
    return [
        tables.text("Resource", "unit.resource"),
        tables.text("Method", "unit.capability.method"),
        tables.number("Capacity (MW)", "unit.capability.capacity_mw", 1),
        *only(yardstick.gives_score, tables.number("Score (%)", "score_percent", 1)),
        *only(yardstick.has_envelopes, tables.number("Failed hours", "failed_hours")),
        tables.number("Mileage (MW)", "mileage_mw", 1),
        tables.number("Net energy (MWh)", "net_energy_mwh", 2),
        tables.number("Final charge (%)", "final_charge_percent"),
        *only(yardstick.gives_score, tables.text("Main loss in its lowest hour", "main_loss")),
    ]


def days_table(month: Month) -> tables.Table:
    page, yardstick = month.resource.get_absolute_url(), month.rules.yardstick
    measures = [
        tables.number("Hours on regulation", "totals.record.hours", 1),
        *only(yardstick.gives_score, tables.number("Mean score (%)", "totals.record.score_percent", 1)),
        *only(yardstick.has_envelopes, tables.number("Failed hours", "totals.record.failed_hours")),
        tables.number("Mileage (MW)", "totals.record.mileage_mw", 1),
        tables.money("Credits ($)", "totals.earned"),
        *only(yardstick.gives_score, tables.money("Cost of lost points ($)", "totals.lost")),
    ]
    return tables.Table(
        "days",
        [tables.day("Day", "date", link=lambda day: f"{page}?date={day.date}"), *measures],
        month.scored_days,
        f"No hour of this month has {'a score' if yardstick.gives_score else 'time on regulation'}.",
        totals={column.heading: column.exported(month) for column in measures},
    )


def history_table(history: History) -> tables.Table:
    columns = [
        tables.hour(link=lambda step: reverse("resource-hour", args=[history.resource.pk, step.start])),
        tables.number("Score (%)", "score_percent", 2),
        tables.number("Historic score after it (%)", "historic_percent", 2),
    ]
    hours = history.trend[::-1][: history.rule.history_hours]
    return tables.Table("hours", columns, hours, "No hour counts yet.", page_size=25)
