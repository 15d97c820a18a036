"""Offers in and out of files. A file is read and judged while its sender waits, so its deadline is exact."""

from base64 import urlsafe_b64encode

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from core.actor import Actor
from core.files import Kind
from core.models import Channel, Permission
from core.web.forms import refusals_on
from core.web.pages import chosen_day, render_page, requires
from core.web.refusals import NoSuchPage
from core.web.request import PortalRequest, today
from offers.exports import EXPORTS
from offers.forms import OfferFileForm
from offers.queries import offerable
from offers.services.energy import dry_run_energy
from offers.services.importing import (
    ALREADY_IN_PLACE,
    energy_changes,
    ignored_columns,
    import_energy_offers,
    offer_changes,
    read_offer_file,
)
from offers.views.confirming import is_confirmed, is_editing, once, review_or_submit, review_page
from rules.errors import InvalidInput
from rules.operating_day import DAY


@requires(Permission.TRADE, Permission.OPERATE)
def upload(request: PortalRequest) -> HttpResponse:
    is_sent = request.method == "POST" and not is_editing(request)
    form = OfferFileForm(request.POST, request.FILES) if is_sent else OfferFileForm()
    if form.is_valid():
        with refusals_on(form):
            try:
                return _review_or_import(request, form.cleaned_data["file"])
            except InvalidInput as refusal:
                if refusal.problems[0].code != "nothing_to_submit":
                    raise
                messages.info(request, ALREADY_IN_PLACE)
                return redirect("offer-upload")
    return render_page(request, "offers/upload.html", {"form": form, "day": today(request) + DAY})


@require_safe
def export(request: PortalRequest, table: str, extension: str) -> HttpResponse:
    if table not in EXPORTS:
        raise NoSuchPage("There is no such table.")
    day = chosen_day(request, today(request) + DAY)
    return EXPORTS[table](request.market, offerable(request.user, request.market), day, extension)


def _review_or_import(request: PortalRequest, content: bytes) -> HttpResponse:
    actor, market, now = Actor(request.user, Channel.FILE), request.market, request.now
    document, kept = read_offer_file(content, market), urlsafe_b64encode(content).decode()
    if not is_confirmed(request):
        for warning in (*document.warnings, *(each.message for each in ignored_columns(document))):
            messages.warning(request, warning)
    if document.kind is not Kind.ENERGY_OFFERS:
        return review_or_submit(
            request, actor, lambda: offer_changes(actor, market, document, now=now), content=kept
        )
    if is_confirmed(request):
        messages.success(
            request, once(request, actor, lambda: import_energy_offers(actor, market, document, now=now))
        )
        return redirect("offers")
    return review_page(
        request, dry_run_energy(actor, energy_changes(actor, market, document), now=now), [("content", kept)]
    )
