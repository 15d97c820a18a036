"""A comparison's tables. Most have a column for each rulebook, with the market's own first."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import Any

from django.db.models import QuerySet
from django.urls import reverse

from core import formats
from core.web import tables
from core.web.tables import Column, Table
from portal.comparison.models import ComparedResource, Comparison
from rules.comparison.results import ResourceDay, ResourceHour, RulebookDay
from rules.money import rounded
from rules.offer_layout import OfferField, OfferLayout
from rules.offers import values_of
from rules.rulebooks import get_rulebook

_EVERY_ROW = 1000
_RESOURCE = tables.text("Resource", "resource", link=tables.own_page)


@dataclass(frozen=True)
class _Line:
    """One resource's hour under one rulebook."""

    compared: ComparedResource
    rulebook: str
    hour: ResourceHour


def comparisons(rows: QuerySet[Comparison]) -> Table:
    columns = [
        tables.day("Day", "operating_date", link=tables.own_page),
        tables.moment("Run at", "ran_at"),
        tables.money("Cost under its own rulebook ($)", lambda row: row.days[0].cost),
        tables.text("Cheapest", lambda row: _cheapest(row.days)),
    ]
    return Table("comparisons", columns, rows, "No day has been compared yet.", page_size=20)


def _cheapest(days: Sequence[RulebookDay]) -> str:
    """A rulebook that falls short more often than another has not bought the same thing."""
    return min(days, key=lambda day: (day.hours_short, day.cost)).rulebook


def summary(days: Sequence[RulebookDay]) -> Table:
    columns = [
        tables.text("Rulebook", "rulebook"),
        tables.money("Total cost ($)", "cost"),
        tables.money("Of which make-whole ($)", lambda day: day.total("make_whole")),
        tables.money("Cost per MW required ($/MWh)", "cost_per_required_mw"),
        tables.number("Mean assigned (MW)", lambda day: rounded(day.mean("assigned_mw"), 3), 1),
        tables.number("Hours short", "hours_short"),
        tables.prose("Mean prices", _mean_prices),
    ]
    return Table("summary", columns, days)


def _mean_prices(day: RulebookDay) -> str:
    prices = get_rulebook(day.rulebook).selection_words.prices.items()
    return ", ".join(
        f"{term.in_sentence} {formats.dollars(day.mean(name))}" for name, term in prices
    ).capitalize()


def hours(comparison: Comparison) -> Table:
    """A row is an hour's results, by rulebook."""
    days = comparison.days
    columns = [
        tables.hour_ending(
            lambda row: row[0].start,
            link=lambda row: reverse("compared-hour", args=[comparison.pk, row[0].start]),
        ),
        tables.number("Required (MW)", lambda row: row[0].required_mw),
    ]
    totals = {}
    for number, day in enumerate(days):
        figures = {
            name: str(term) for name, term in get_rulebook(day.rulebook).selection_words.prices.items()
        }
        for figure, heading in (figures | {"cost": "Cost ($)"}).items():
            columns.append(tables.money(f"{day.rulebook} {heading}", partial(_figure, number, figure)))
        totals[columns[-1].heading] = day.cost
    return Table("hours", columns, list(zip(*(day.hours for day in days), strict=True)), totals=totals)


def _figure(number: int, figure: str, row: Sequence[Any]) -> Decimal:
    return getattr(row[number], figure)


def revenue(days: Sequence[RulebookDay], resources: Sequence[ComparedResource]) -> Table:
    columns = _for_each(days, "{} ($)", tables.money, lambda part: part.revenue)
    totals = {
        column.heading: sum(each.parts[day.rulebook].revenue for each in resources)
        for column, day in zip(columns, days, strict=True)
    }
    empty = "None of your resources is in this fleet."
    return Table("revenue", [_RESOURCE, *columns], resources, empty, _EVERY_ROW, totals)


def selected(days: Sequence[RulebookDay], resources: Sequence[ComparedResource]) -> Table:
    """A resource that could take part in no hour has no count."""
    columns = _for_each(
        days, "{} (h)", tables.number, lambda part: part.hours_selected if part.took_part else None
    )
    return Table("hours-selected", [_RESOURCE, *columns], resources, "Nothing to show.", _EVERY_ROW)


def assigned_in(number: int, days: Sequence[RulebookDay], resources: Sequence[ComparedResource]) -> Table:
    """Who is selected in the day's hour of this number, and what it earns."""
    megawatts = partial(tables.number, places=1)
    columns = [
        _RESOURCE,
        *_for_each(days, "{} (MW)", megawatts, lambda part: part.hours[number].assigned_mw or None),
        *_for_each(days, "{} ($)", tables.money, lambda part: part.hours[number].revenue or None),
    ]
    return Table("assigned", columns, resources, "Nothing to show.", _EVERY_ROW)


def _for_each(
    days: Sequence[RulebookDay],
    heading: str,
    column: Callable[..., Column],
    read: Callable[[ResourceDay], Any],
) -> list[Column]:
    def source(rulebook: str, row: ComparedResource) -> Any:
        return read(row.parts[rulebook])

    return [column(heading.format(day.rulebook), partial(source, day.rulebook)) for day in days]


def obstacles(days: Sequence[RulebookDay], resources: Sequence[ComparedResource]) -> Table:
    rows = []
    for each in resources:
        found: dict[tuple[str, int], list[str]] = {}
        for day in days:
            for reason in each.parts[day.rulebook].obstacles:
                found.setdefault(reason, []).append(day.rulebook)
        rows += [(each, ", ".join(names), count, reason) for (reason, count), names in found.items()]
    columns = [
        tables.text("Resource", lambda row: row[0].resource, link=lambda row: row[0].get_absolute_url()),
        tables.prose("Under", lambda row: row[1]),
        tables.number("Hours", lambda row: row[2]),
        tables.prose("Why", lambda row: row[3]),
    ]
    return Table("left-out", columns, rows, "Every resource could take part in every hour.")


def resource_hours(resources: Sequence[ComparedResource]) -> Table:
    """Every hour of every resource, for export."""
    lines = [
        _Line(each, name, hour)
        for each in resources
        for name, day in each.parts.items()
        for hour in day.hours
    ]
    columns = [
        tables.text("Resource", "compared.resource"),
        tables.text("Rulebook", "rulebook"),
        tables.hour(source="hour.start"),
        *_outcome_columns("hour."),
    ]
    return Table("resource-hours", columns, lines)


def own_hours(day: ResourceDay) -> Table:
    """With the offer as that rulebook's own form would show it."""
    layout = get_rulebook(day.rulebook).offer_layout
    offered = [
        Column(field.heading, partial(_offered, layout, field), str, "text" if field.choices else "number")
        for field in layout.fields
    ]
    totals = {"Revenue ($)": day.revenue}
    return Table(
        day.rulebook, [tables.hour_ending(), *offered, *_outcome_columns()], day.hours, totals=totals
    )


def _offered(layout: OfferLayout, field: OfferField, hour: ResourceHour) -> str | None:
    return field.written(layout.to_values(values_of(hour.offer))[field.name])


def _outcome_columns(path: str = "") -> list[Column]:
    return [
        tables.number("Assigned (MW)", f"{path}assigned_mw", 1),
        tables.number("Score (0 to 1)", f"{path}score", 3),
        tables.money("Make-whole ($)", f"{path}make_whole"),
        tables.money("Revenue ($)", f"{path}revenue"),
        tables.prose("Left out because", f"{path}obstacle"),
    ]
