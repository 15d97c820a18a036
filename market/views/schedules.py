"""Requirement schedules: public once published, and drafted, edited and compared by staff."""

from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import NON_FIELD_ERRORS
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from core import formats
from core.models import Permission
from core.web import tables
from core.web.forms import refusals_on
from core.web.pages import chosen_id, find, refusals_as_messages, render_page, requires
from core.web.refusals import NoSuchPage
from core.web.request import PortalRequest, actor_of, enter_market, posted, today
from market.charts.requirements import heat_map
from market.forms.requirements import MONTH_NAMES, BlockForm, MonthForm, NewScheduleForm, PublishForm
from market.models import RequirementSchedule
from market.models.requirements import DAY_TYPES
from market.needs import SLOTS, differences
from market.queries.requirements import needs_of, predecessor_of, readable_schedules, schedule_on
from market.services import requirements
from market.tables.schedules import difference_columns, schedule_file_columns
from market.wording import words_of
from rules.operating_day import DayType

_TONES = {"Draft": "warning", "In force": "good"}


@login_not_required
@require_safe
def schedules(request: PortalRequest) -> HttpResponse:
    rows = list(readable_schedules(request.user).filter(market=request.market))
    in_force, seen, statuses = schedule_on(request.market, today(request)), set(), {}
    for row in rows:
        if row.is_draft or row == in_force:
            statuses[row] = "Draft" if row.is_draft else "In force"
        else:
            is_to_come = row.effective_date > today(request) and row.effective_date not in seen
            statuses[row] = "To come" if is_to_come else "Replaced"
            seen.add(row.effective_date)
    columns = [
        tables.text("Schedule", str, link=tables.own_page),
        tables.text("Status", statuses.get, tone=lambda row: _TONES.get(statuses[row], "quiet")),
        tables.day("Takes effect", "effective_date"),
        tables.moment("Published", "published_at"),
        tables.prose("Note", "note"),
    ]
    table = tables.Table("schedules", columns, rows, "No schedule has been published.")
    return render_page(request, "market/schedules.html", {"schedules": table})


@requires(Permission.OPERATE)
def new_schedule(request: PortalRequest) -> HttpResponse:
    market = request.market
    initial = {
        "effective_date": requirements.earliest_effective_date(market, request.now),
        "copy_of": chosen_id(request, "copy"),
    }
    form = NewScheduleForm(posted(request), market, initial=initial)
    if form.is_valid():
        with refusals_on(form):
            save = requirements.publish_schedule if "publish" in request.POST else requirements.create_draft
            details = {name: form.cleaned_data[name] for name in ("effective_date", "note")}
            saved = save(actor_of(request), market, form.needs, now=request.now, **details)
            return redirect("edit-schedule", saved.pk) if saved.is_draft else redirect(saved)
    return render_page(request, "market/new_schedule.html", {"form": form})


@login_not_required
@require_safe
def schedule(request: PortalRequest, pk: int) -> HttpResponse:
    shown = get_object_or_404(readable_schedules(request.user), pk=pk)
    enter_market(request, shown.market)
    return _show(request, shown, PublishForm(initial=vars(shown)))


@requires(Permission.OPERATE)
@require_POST
def publish(request: PortalRequest, pk: int) -> HttpResponse:
    draft, form = find(request, RequirementSchedule.objects.all(), pk=pk), PublishForm(request.POST)
    if form.is_valid():
        with refusals_on(form):
            requirements.publish_draft(actor_of(request), draft, now=request.now, **form.cleaned_data)
            messages.success(request, f"Published. It takes effect on {formats.day(draft.effective_date)}.")
            return redirect(draft)
    return _show(request, draft, _at_revision(form, draft))


@requires(Permission.OPERATE)
@require_POST
def discard(request: PortalRequest, pk: int) -> HttpResponse:
    draft = find(request, RequirementSchedule.objects.all(), pk=pk)
    with refusals_as_messages(request):
        requirements.discard_draft(actor_of(request), draft, now=request.now)
        messages.success(request, "The draft was discarded.")
    return redirect("schedules")


@requires(Permission.OPERATE)
def edit(request: PortalRequest, pk: int) -> HttpResponse:
    draft = find(request, RequirementSchedule.objects.all(), pk=pk)
    if not draft.is_draft and request.method != "POST":
        return redirect(draft)
    month, needs = chosen_id(request, "month") or draft.effective_date.month, needs_of(draft)
    if month not in MONTH_NAMES:
        raise NoSuchPage("Months run from 1 to 12.")
    is_block = "block" in request.POST
    block = BlockForm(request.POST if is_block else None, draft.market)
    grid_data = request.POST if request.method == "POST" and not is_block else None
    grid = MonthForm(grid_data, draft.market, month, needs, initial=vars(draft))
    form = block if is_block else grid
    if form.is_valid():
        with refusals_on(form):
            details = {} if is_block else {name: grid.cleaned_data[name] for name in ("note", "revision")}
            changed = requirements.edit_draft(
                actor_of(request), draft, form.needs, now=request.now, **details
            )
            messages.success(request, f"Saved, with {formats.count(changed, 'hour')} changed.")
            return redirect(reverse("edit-schedule", args=[pk], query={"month": month}))
    context = {
        "schedule": draft,
        "month": month,
        "months": MONTH_NAMES,
        "day_types": DAY_TYPES,
        "form": form,
        "block_form": block,
        "grid": _at_revision(grid, draft),
    }
    return render_page(request, "market/edit_schedule.html", context)


def _at_revision(form: Any, draft: RequirementSchedule) -> Any:
    """A refused form has told of the newer revision, so sending it again is a decision to go ahead."""
    if form.has_error(NON_FIELD_ERRORS, "stale_draft"):
        form.data = {**form.data.dict(), "revision": draft.revision}
    return form


def _show(request: PortalRequest, shown: RequirementSchedule, form: PublishForm) -> HttpResponse:
    needs, others = (
        needs_of(shown),
        readable_schedules(request.user).filter(market=shown.market).exclude(pk=shown.pk),
    )
    other_id = chosen_id(request, "with")
    other = get_object_or_404(others, pk=other_id) if other_id else predecessor_of(shown)
    kind = request.GET.get("day_type", "")
    day_type = DayType(kind) if kind in DAY_TYPES else DayType.WEEKDAY
    words = words_of(shown.market)
    amount = "service" if request.GET.get("amount") == "service" and words.service else "capacity"
    changed = differences(needs_of(other), needs) if other else []
    context = {
        "schedule": shown,
        "form": form,
        "empty_hours": len(SLOTS) - len(needs),
        "day_types": DAY_TYPES,
        "day_type": day_type,
        "amount": amount,
        "words": words,
        "heat_map": heat_map(needs, day_type, amount),
        "file": tables.Table("schedule", schedule_file_columns(words), list(needs.items())),
        "others": others,
        "other": other,
        "differences": tables.Table(
            "differences", difference_columns(words), changed, "No hour differs.", page_size=24
        ),
    }
    return render_page(request, "market/schedule.html", context)
