"""Receipts and versions."""

from django.db.models import Count, OuterRef, Subquery
from django.http import HttpResponse
from django.views.decorators.http import require_safe

from core.models import Resource
from core.scoping import visible_to
from core.web.pages import chosen_id, find, render_page
from core.web.request import PortalRequest
from offers import tables
from offers.copying import compare
from offers.models import OfferVersion, Submission
from offers.queries import first_open_day, offer_of
from rules.operating_day import DAY, day_start

VERSIONS_TO_CHOOSE_FROM = 100


@require_safe
def receipts(request: PortalRequest) -> HttpResponse:
    rows = visible_to(request.user, request.market.submissions.select_related("user", "participant"))
    # A join would count the offers of every receipt before it took one page of them.
    own = OfferVersion.objects.filter(submission=OuterRef("pk")).order_by().values("submission")
    counted = rows.annotate(offer_count=Subquery(own.annotate(count=Count("id")).values("count")))
    return render_page(request, "offers/receipts.html", {"receipts": tables.receipts(counted)})


@require_safe
def receipt(request: PortalRequest, pk: int) -> HttpResponse:
    submission = find(request, Submission.objects.select_related("market", "user", "participant"), pk=pk)
    versions = list(submission.versions.select_related("resource").order_by("id"))
    differences = tables.differences([each for version in versions for each in version.differences])
    context = {"submission": submission, "versions": versions, "differences": differences}
    return render_page(request, "offers/receipt.html", context)


@require_safe
def versions(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.select_related("market"), pk=pk)
    context = {"resource": resource, "versions": tables.versions(resource.offer_versions.all())}
    return render_page(request, "offers/versions.html", context)


@require_safe
def version(request: PortalRequest, pk: int) -> HttpResponse:
    """One version, with what it changed or, given `?with=ID`, how it differs from any other."""
    row = find(request, OfferVersion.objects.select_related("resource__market", "submission__user"), pk=pk)
    offer, others = offer_of(row), row.resource.offer_versions.all()
    other = None if (other_id := chosen_id(request, "with")) is None else find(request, others, pk=other_id)
    differences = compare(offer_of(other), offer) if other else row.differences
    is_over = day_start(row.operating_date + DAY, row.market.zone) <= request.now
    context = {
        "version": row,
        "resource": row.resource,
        "other": other,
        "others": others.exclude(pk=pk)[:VERSIONS_TO_CHOOSE_FROM],
        "resubmit_day": first_open_day(row.market, request.now) if is_over else row.operating_date,
        "differences": tables.differences(differences, "No value differs.", named=False),
        "hours": tables.hours(offer),
    }
    return render_page(request, "offers/version.html", context)
