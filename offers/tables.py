"""The columns in which offers are shown."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any
from zoneinfo import ZoneInfo

from django.urls import reverse

from core.web import tables
from offers.differences import DAILY, Difference, name_hours
from offers.ito import ItoSummary
from offers.models import EnergyOffer, ItoQuery
from offers.queries import OfferDay
from offers.services.energy import describe_steps
from rules.errors import Problem
from rules.offer_layout import OfferField, OfferLayout
from rules.offers import OfferTerms

_OUTCOME_TONES = {"justified": "good", "not_justified": "bad", "withdrawn": "quiet"}


def terms_columns(layout: OfferLayout, terms_of: Callable[[Any], OfferTerms | None]) -> list[tables.Column]:
    """A column for each field of the offer that `terms_of` finds in a row."""

    def column(field: OfferField) -> tables.Column:
        def value(row: Any) -> Any:
            return layout.to_values(vars(terms))[field.name] if (terms := terms_of(row)) else None

        if field.choices:
            return tables.text(field.heading, lambda row: field.written(value(row)))
        return tables.number(field.heading, value, 2 if field.is_price else 1)

    return [column(field) for field in layout.fields]


def grid_url(offer: OfferDay) -> str:
    return reverse("offer", args=[offer.resource.pk, offer.day])


def desk(
    layout: OfferLayout, offers: Iterable[OfferDay], warnings: Mapping[int, Sequence[Problem]]
) -> tables.Table:
    def status(offer: OfferDay) -> tuple[str, str]:
        if warnings[offer.resource.pk]:
            return "Needs a look", "bad"
        if offer.daily is None:
            return "No offer", "quiet"
        return ("Available", "good") if offer.daily.available else ("Unavailable", "quiet")

    _, *terms = terms_columns(layout, lambda offer: offer.daily)
    capacity = [tables.number("Capacity (MW)", "daily.capacity_mw", 2)] if layout.derives_capacity else []
    columns = [
        tables.text("Resource", "resource.name", link=grid_url),
        tables.text("Status", lambda offer: status(offer)[0], tone=lambda offer: status(offer)[1]),
        *capacity,
        *terms,
        tables.number("Hours overridden", lambda offer: len(offer.overrides)),
        tables.day("Since", "daily_version.operating_date", link="daily_version.get_absolute_url"),
    ]
    return tables.Table(
        "offers", columns, list(offers), "You have no approved resource to offer.", page_size=100
    )


def differences(
    rows: Sequence[Difference], empty: str = "No value changes.", *, named: bool = True
) -> tables.Table:
    """All on one page, because a reviewer must see everything."""
    columns = [
        *([tables.text("Resource", "resource"), tables.day("Day", "operating_date")] if named else []),
        tables.prose("Hours", "hours"),
        tables.text("What", "label"),
        tables.prose("From", "before"),
        tables.prose("To", "after"),
    ]
    return tables.Table("differences", columns, rows, empty, page_size=max(len(rows), 1))


def hours(offer: OfferDay) -> tables.Table:
    def source(start: Any) -> str:
        own = [name for name in ("physical", "financial") if start in getattr(offer.terms, name)]
        return " and ".join(own).capitalize() or "None"

    columns = [
        tables.hour_ending(lambda start: start),
        tables.text("Overrides", source),
        *terms_columns(offer.resource.market.offer_layout, offer.terms_at),
    ]
    return tables.Table("hours", columns, offer.hours)


def versions(rows: Any, page_size: int = 20) -> tables.Table:
    columns = [
        tables.text("Version", lambda version: f"Version {version.number}", link=tables.own_page),
        tables.day("Day", "operating_date"),
        tables.moment("Submitted", "submission.submitted_at"),
        tables.text("By", "submission.user"),
        tables.text("Channel", "submission.get_channel_display"),
        tables.prose(
            "Changed",
            lambda version: "; ".join(dict.fromkeys(each.hours for each in version.differences)) or "Nothing",
        ),
    ]
    return tables.Table(
        "versions", columns, rows.select_related("submission__user"), "Nothing has been submitted.", page_size
    )


def receipts(rows: Any) -> tables.Table:
    columns = [
        tables.text("Receipt", str, link=tables.own_page),
        tables.moment("Received", "submitted_at"),
        tables.text("Participant", "participant"),
        tables.text("By", "user"),
        tables.text("Channel", "get_channel_display"),
        tables.number("Offers", "offer_count"),
        tables.number("Warnings", lambda submission: len(submission.warnings)),
    ]
    return tables.Table("receipts", columns, rows, "Each submission of offers leaves a receipt here.")


def energy_offers(rows: Sequence[EnergyOffer], zone: ZoneInfo) -> tables.Table:
    columns = [
        tables.text("Hours", lambda row: name_hours([row.start], zone) if row.start else DAILY),
        tables.number("EcoMin (MW)", "eco_min_mw", 1),
        tables.number("EcoMax (MW)", "eco_max_mw", 1),
        tables.prose("Steps ($/MWh)", lambda row: describe_steps(row.curve)),
        tables.day("Since", "operating_date"),
        tables.moment("Submitted", "submitted_at"),
        tables.text("By", "user"),
    ]
    empty = "There is no energy offer, so no energy opportunity cost is paid."
    return tables.Table("energy-offers", columns, rows, empty)


def ito_comparison(rows: Sequence[ItoSummary], name: str, *, may_ask: bool) -> tables.Table:
    def url(view: str) -> tables.Getter:
        return lambda row: reverse(view, args=[row.resource.pk, row.highest_date])

    columns = [
        tables.text("Resource", "resource.name"),
        tables.text("Participant", "resource.lead_participant"),
        tables.number("Hours available", "hours"),
        tables.money("Mean other costs ($/MW)", "mean_other_price"),
        tables.money("Mean ITO ($/MW)", "mean_ito_price"),
        tables.number("ITO share (%)", "ito_percent", 1),
        tables.money("Highest ITO ($/MW)", "highest_ito_price"),
        tables.day("On", "highest_date", link=url("offer")),
    ]
    if may_ask:
        columns.append(
            tables.text("Query", lambda row: "Ask" if row.highest_ito_price else None, link=url("ask-ito"))
        )
    return tables.Table(name, columns, rows, "Nothing of the kind was offered in this period.", page_size=25)


def ito_tone(query: ItoQuery) -> str:
    return _OUTCOME_TONES.get(query.outcome, "warning")


def ito_queries(rows: Any) -> tables.Table:
    columns = [
        tables.text("Query", str, link=tables.own_page),
        tables.text("Resource", "resource"),
        tables.day("Day", "operating_date"),
        tables.money("ITO ($/MW)", "ito_price"),
        tables.moment("Asked", "asked_at"),
        tables.text("Status", "status", tone=ito_tone),
    ]
    return tables.Table("queries", columns, rows, "The market monitor has asked nothing.", page_size=10)
