from collections import defaultdict
from dataclasses import fields
from datetime import date, time
from decimal import Decimal
from operator import attrgetter
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import HttpResponse
from django.urls import reverse
from django.utils.text import slugify
from django.views.decorators.http import require_safe

from core import formats
from core.editions import Edition, Setting, editions_for
from core.forms.markets import ParametersForm
from core.models import Permission
from core.services.parameters import publish_parameters
from core.web import tables
from core.web.form_page import FormPage
from core.web.pages import chosen_day, render_page, requires
from core.web.request import PortalRequest, actor_of, posted, today
from rules.operating_day import DAY
from rules.parameter_notes import title_of
from rules.scoring import MonitoringParameters
from rules.telemetry import TICK_MS

_ENVELOPE_SETS = ("monitoring.conventional", "monitoring.energy_neutral")


@login_not_required
@require_safe
def parameters(request: PortalRequest) -> HttpResponse:
    day = chosen_day(request)
    begun, coming = editions_for(request.user, request.market, day)
    settings = [
        each for each in begun[-1].settings_for(request.user) if not each.path.startswith(_ENVELOPE_SETS)
    ]
    # A rulebook may take one parameter from a shared group, and the rest from its own of the same title.
    by_step: dict[str, list[Setting]] = defaultdict(list)
    for setting in settings:
        by_step[title_of(setting.path.partition(".")[0])].append(setting)
    steps = {title: _settings(title, group) for title, group in by_step.items()}
    has_envelopes = request.market.uses_parameter(_ENVELOPE_SETS[0])
    context = {
        "day": day,
        "edition": begun[-1],
        "scoring_note": request.market.rules_on(day).scoring_note,
        "coming": _changes(request, "coming-changes", coming),
        "past": _changes(request, "past-changes", begun[::-1]),
        "envelopes": _envelopes(begun[-1].parameters.monitoring) if has_envelopes else None,
        "steps": steps.items(),
    }
    # A table can be exported only if it is a value of the context itself.
    return render_page(request, "core/markets/parameters.html", steps | context)


@requires(Permission.OPERATE)
def publish(request: PortalRequest) -> HttpResponse:
    day = max(chosen_day(request), today(request) + DAY)
    form = ParametersForm(posted(request), request.market, day)

    def save(effective_date: date, reason: str, **_: Any) -> None:
        details: dict[str, Any] = {"effective_date": effective_date, "reason": reason, "now": request.now}
        publish_parameters(actor_of(request), request.market, form.edited_values, **details)

    page = FormPage(
        f"Change the parameters of {request.market}",
        "Publish the change",
        "The change is published.",
        reverse("parameters"),
        about=f"These are the values for {formats.day(day)}. Only those that you edit are changed.",
        template="core/markets/publish.html",
    )
    return page.respond(request, form, save)


def _shown(value: object) -> str:
    match value:
        case bool():
            return "Yes" if value else "No"
        case int() | float() | Decimal():
            return formats.exact(value)
        case time():
            return value.isoformat("seconds" if value.second else "minutes")
    return str(value) or "None"


def _settings(title: str, settings: list[Setting]) -> tables.Table:
    columns = [
        tables.prose("Parameter", "title"),
        tables.Column("Value", lambda setting: _shown(setting.value), str, "number"),
        tables.prose("Meaning", "note.help_text"),
        tables.text(
            "Source", lambda each: "Our choice" if each.note.is_ours else None, tone=lambda _: "quiet"
        ),
    ]
    return tables.Table(f"{slugify(title)}-parameters", columns, settings)


def _changes(request: PortalRequest, name: str, editions: list[Edition]) -> tables.Table:
    rows = [(edition, setting) for edition in editions for setting in edition.changes_for(request.user)]
    columns = [
        tables.day(
            "From", lambda row: row[0].effective_date, link=lambda row: f"?date={row[0].effective_date}"
        ),
        tables.prose("Parameter", lambda row: row[1].title),
        tables.Column("Before", lambda row: _shown(row[1].previous_value), str, "number"),
        tables.Column("After", lambda row: _shown(row[1].value), str, "number"),
        tables.prose("Reason", lambda row: row[0].reason),
        tables.day("Published", lambda row: row[0].published_at),
    ]
    return tables.Table(name, columns, rows, "No change is announced.")


def _envelopes(monitoring: MonitoringParameters) -> tables.Table:
    """One row for each envelope, with the two sets side by side."""

    def columns(heading: str, group: str) -> list[tables.Column]:
        def read(name: str, part: str) -> Decimal:
            return Decimal(str(attrgetter(f"{group}.{name}.{part}")(monitoring)))

        sources = {
            "hold (samples)": lambda name: read(name, "hold_samples"),
            "hold (seconds)": lambda name: read(name, "hold_samples") * TICK_MS / 1000,
            "band (% of capacity)": lambda name: read(name, "band") * 100,
        }
        return [
            tables.Column(f"{heading} {what}", source, formats.exact, "number")
            for what, source in sources.items()
        ]

    return tables.Table(
        "envelopes",
        [
            tables.text("Envelope", lambda name: title_of(f"{_ENVELOPE_SETS[0]}.{name}", below=2)),
            *columns("CON", "conventional"),
            *columns("ENC, ENT", "energy_neutral"),
        ],
        [field.name for field in fields(monitoring.conventional)],
    )
