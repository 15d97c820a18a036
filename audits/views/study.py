from django.http import Http404, HttpResponse

from audits import charts, study
from audits.forms import StudyForm, StudyUnitForm
from audits.score_tables import study_columns
from core.scoping import visible_to
from core.web.downloads import spreadsheet
from core.web.forms import refusals_on
from core.web.pages import render_page
from core.web.request import PortalRequest, posted
from core.web.tables import Table
from rules.scoring import Yardstick
from rules.telemetry import TICK_S

TICKED_AT_FIRST = 4
MOST_UNIT_CHARTS = 8


def agc_study(request: PortalRequest) -> HttpResponse:
    market, data = request.market, posted(request)
    if not (rules := market.rules_at(request.now)).follows_ace:
        raise Http404
    resources = list(visible_to(request.user, market.resources.all())[: study.MOST_UNITS])
    usual = study.usual_values(resources, market, request.now)
    form = StudyForm(data, request.FILES if data is not None else None)
    rows = [
        StudyUnitForm(resource, data, usual[resource.pk] | {"is_in": place < TICKED_AT_FIRST})
        for place, resource in enumerate(resources)
    ]
    found = _run(request, form, rows) if data is not None else None
    if found and "download" in request.POST:
        return _samples(found)
    context = {
        "form": form,
        "rows": rows,
        "rules": rules,
        **(_results(found, rules.yardstick) if found else {}),
    }
    return render_page(request, "audits/study.html", context)


def _run(request: PortalRequest, form: StudyForm, rows: list[StudyUnitForm]) -> study.Study | None:
    units = []
    for row in rows:
        if row.is_valid() and row.has_changed():
            with refusals_on(row):
                units.append(study.StudyUnit.of(row.resource, row.cleaned_data))
    if any(row.errors for row in rows):
        form.add_error(None, "Correct the resources that are marked below.")
    if form.is_valid():
        with refusals_on(form):
            values, market, now = form.cleaned_data, request.market, request.now
            source, file = values.pop("source"), values.pop("file")
            ace_mw = (
                study.ace_in_file(file.read(), market, values["hours"], now) if source == "file" else None
            )
            return study.run_study(market, units, ace_mw=ace_mw, now=now, **values)
    return None


def _results(found: study.Study, yardstick: Yardstick) -> dict[str, object]:
    drawn = sorted(found.results, key=lambda result: result.score_percent or 0)[:MOST_UNIT_CHARTS]
    return {
        "results": Table("study", study_columns(yardstick), found.results),
        "fleet_chart": charts.fleet_chart(found),
        "unit_charts": [(result.unit.resource, charts.unit_chart(result)) for result in drawn],
    }


def _samples(found: study.Study) -> HttpResponse:
    columns = {
        "ACE (MW)": found.ace_mw,
        "Fleet target (MW)": found.dispatch.target_mw,
        "Energy-neutral part (MW)": found.dispatch.energy_neutral_mw,
    }
    for result in found.results:
        name = result.unit.resource.name
        columns |= {f"{name} setpoint (MW)": result.setpoint_mw, f"{name} output (MW)": result.actual_mw}
    samples = zip(*(column.round(3).tolist() for column in columns.values()), strict=True)
    rows = ([tick * TICK_S, *values] for tick, values in enumerate(samples))
    return spreadsheet(["Seconds", *columns], rows, "AGC study", "csv")
