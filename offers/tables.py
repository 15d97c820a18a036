"""The columns in which offers are shown."""

from collections.abc import Iterable
from typing import Any

from django.urls import reverse

from core.web import tables
from offers.queries import OfferDay


def terms_columns(path: str) -> list[tables.Column]:
    """The columns of the `OfferTerms` at a dotted path."""
    return [
        tables.number("Capacity (MW)", f"{path}.capacity_mw", 2),
        tables.number("ARR (MW/min)", f"{path}.arr_mw_per_min", 1),
        tables.number("Low limit (MW)", f"{path}.low_limit_mw", 1),
        tables.number("High limit (MW)", f"{path}.high_limit_mw", 1),
        tables.money("Capacity price ($/MW)", f"{path}.capacity_price"),
        tables.money("ITO ($/MW)", f"{path}.ito_price"),
        tables.money("Service price ($/MW)", f"{path}.service_price"),
    ]


def desk(offers: Iterable[OfferDay]) -> tables.Table:
    columns = [
        tables.text("Resource", "resource.name", link=_editor_url),
        tables.text("Status", lambda offer: _status(offer)[0], tone=lambda offer: _status(offer)[1]),
        *terms_columns("daily"),
        tables.number("Hours overridden", lambda offer: len(offer.overrides)),
        tables.day("Since", "daily_version.operating_date", link="daily_version.get_absolute_url"),
    ]
    return tables.Table(
        "offers", columns, list(offers), "You have no approved resource to offer.", page_size=100
    )


def versions(rows: Any) -> tables.Table:
    columns = [
        tables.day("Day", "operating_date"),
        tables.number("Version", "number", link=tables.own_page),
        tables.moment("Submitted", "submission.submitted_at"),
        tables.text("By", "submission.user"),
        tables.text("Channel", "submission.get_channel_display"),
        *terms_columns("terms"),
    ]
    return tables.Table(
        "versions", columns, rows, "No offer has been submitted for this resource.", page_size=10
    )


def _editor_url(offer: OfferDay) -> str:
    return reverse("offer", args=[offer.resource.pk, offer.day])


def _status(offer: OfferDay) -> tuple[str, str]:
    if offer.daily is None:
        return "No offer", "quiet"
    return ("Available", "good") if offer.daily.available else ("Unavailable", "quiet")
