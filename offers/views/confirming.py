"""The step between an edit and its receipt. The review page sends the edit's own fields back."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any
from uuid import uuid4

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect

from core.actor import Actor
from core.web.pages import render_page
from core.web.request import PortalRequest
from offers.changes import DayChange
from offers.deadlines import daily_window, window_of
from offers.differences import Difference
from offers.review import Review, current_offers, dry_run
from offers.services.retries import answer_once, digest_of
from offers.services.submitting import submit
from rules.errors import Conflict

_OWN_FIELDS = {"csrfmiddlewaretoken", "step", "seen", "once"}


def is_editing(request: PortalRequest) -> bool:
    """Whether the person has come back from the review to change something."""
    return request.POST.get("step") == "edit"


def is_confirmed(request: PortalRequest) -> bool:
    return request.POST.get("step") == "submit"


def once(request: PortalRequest, actor: Actor, save: Callable[[], str]) -> str:
    """Save once for each press of a page's button, however often the browser sends it."""
    sent = [(name, values) for name, values in request.POST.lists() if name != "csrfmiddlewaretoken"]
    key = digest_of([request.path, sent]) if request.POST.get("once") else None
    return answer_once(actor, key, None, save)


def review_or_submit(
    request: PortalRequest,
    actor: Actor,
    changes: Callable[[], list[DayChange]],
    *,
    reason: str = "",
    **kept: str,
) -> HttpResponse:
    """Show what the changes would do or, once that is confirmed, submit them. Refusals are the caller's."""

    def save() -> str:
        seen = dict(tag.rpartition("=")[::2] for tag in request.POST.getlist("seen"))
        tagged = [replace(each, etag=each.etag or seen.get(_name(each), "")) for each in changes()]
        return submit(actor, tagged, now=request.now, redeclaration_reason=reason).get_absolute_url()

    is_outdated = False
    if is_confirmed(request):
        try:
            receipt_url = once(request, actor, save)
        except Conflict:
            is_outdated = True
        else:
            messages.success(request, "Redeclaration accepted." if reason else "Offer accepted.")
            return redirect(receipt_url)

    # Read before the review, so that a change in between is caught when this is confirmed.
    asked = changes()
    offers = current_offers(asked)
    review = dry_run(actor, asked, now=request.now, redeclaration_reason=reason)
    fields = [("seen", f"{_name(each)}={offers[each.resource.pk, each.day].etag}") for each in asked]
    context = {
        "review": review,
        "closes_at": _first_deadline(review),
        "is_outdated": is_outdated,
        "reason": reason,
    }
    return review_page(request, review.differences, [*kept.items(), *fields], **context)


def review_page(
    request: PortalRequest, differences: Sequence[Difference], fields: list[tuple[str, str]], **context: Any
) -> HttpResponse:
    ours = _OWN_FIELDS | {name for name, _ in fields}
    sent = [(name, value) for name, values in request.POST.lists() if name not in ours for value in values]
    context |= {"differences": differences, "fields": [*sent, *fields, ("once", uuid4().hex)]}
    return render_page(request, "offers/review.html", context)


def _name(change: DayChange) -> str:
    return f"{change.resource.pk}/{change.day}"


def _first_deadline(review: Review) -> datetime | None:
    deadlines = []
    for check in review.checks:
        change = check.change
        if change.touches_daily:
            deadlines.append(daily_window(check.market, change.day).deadline("available", check.now))
            continue
        for start in change.hours:
            window = window_of(change.resource, start, redeclaration=check.is_redeclaration)
            deadlines += [
                window.deadline(name, check.now)
                for name in check.before.at(start).differences(check.after.at(start))
            ]
    return min(deadlines, default=None)
