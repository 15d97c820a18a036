from django.http import HttpResponse
from django.views.decorators.http import require_safe

from core.models import Participant, Resource
from core.queries import owners_on, resources_of
from core.scoping import visible_to
from core.web import tables
from core.web.pages import find, render_page
from core.web.request import PortalRequest, today

_TONES: dict[str, str] = {Resource.Status.QUALIFIED: "good", Resource.Status.REJECTED: "bad"}


@require_safe
def resource_list(request: PortalRequest) -> HttpResponse:
    columns = [
        tables.text("Resource", "name", link=tables.own_page),
        tables.text("Asset ID", "asset_id"),
        tables.text("Type", "get_type_display"),
        tables.text("Lead participant", "lead_participant"),
        tables.text("Status", "get_status_display", tone=lambda row: _TONES.get(row.status, "warning")),
        tables.number("Floor (MW)", "floor_mw", 1),
        tables.number("Ceiling (MW)", "ceiling_mw", 1),
    ]
    rows = visible_to(request.user, resources_of(request.market))
    table = tables.Table(
        "resources", columns, rows, "No resource is registered in this market.", page_size=100
    )
    return render_page(request, "core/resource_list.html", {"resources": table})


@require_safe
def resource_details(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.select_related("market", "lead_participant"), pk=pk)
    shares = owners_on([resource], today(request))[resource.pk]
    context = {
        "resource": resource,
        "owners": [(owner, shares[owner.pk]) for owner in Participant.objects.filter(pk__in=shares)],
        "dispatch_method": resource.dispatch_method_on(today(request)),
        "limit": resource.audited_limit_at(request.now),
    }
    return render_page(request, "core/resource_details.html", context)
