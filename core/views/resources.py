"""The register as it is read: the list of resources, and one resource's details."""

from datetime import date

from django.db.models import OuterRef, Subquery
from django.http import HttpResponse
from django.views.decorators.http import require_safe

from core import formats
from core.forms.register import ChecklistForm
from core.models import Ownership, Permission, Resource
from core.models.resources import DISPATCH_METHODS
from core.queries import checklist_of, historic_scores, resources_of
from core.scoping import visible_to
from core.web import tables
from core.web.pages import find, render_page
from core.web.request import PortalRequest, today
from rules.register import Detail
from rules.resources import LIMIT_WORDS, ResourceType

_TONES: dict[str, str] = {Resource.Status.QUALIFIED: "good", Resource.Status.REJECTED: "bad"}


@require_safe
def resource_list(request: PortalRequest) -> HttpResponse:
    day, rules = today(request), request.market.rules_at(request.now)
    rows = visible_to(request.user, resources_of(request.market))
    columns = [
        tables.text(
            "Resource", "name", link=lambda row: row.details_url if row.is_draft else row.get_absolute_url()
        ),
        tables.text("Asset ID", "asset_id"),
        tables.text("Type", "get_type_display"),
        tables.text("Lead participant", "lead_participant"),
        tables.text("Status", _standing, link="details_url", tone=_tone),
        tables.number("Floor (MW)", "floor_mw", 1),
        tables.number("Ceiling (MW)", "ceiling_mw", 1),
    ]
    if rules.has_dispatch_methods:
        columns.append(tables.text("Method", lambda row: row.dispatch_method_on(day).value))
    if any(Detail.LIMITED_ENERGY in rules.details_of(type) for type in rules.resource_types):
        columns.append(tables.text("Limited energy", lambda row: "Yes" if row.is_limited_energy else "No"))
    if history := rules.history:
        scores = historic_scores(rows, request.now)
        columns.append(
            tables.number(
                "Historic score",
                lambda row: scores.get(row.pk),
                3,
                tone=lambda row: "bad" if history.disqualifies(scores[row.pk]) else None,
            )
        )
    empty = (
        "No resource is registered in this market. A participant's administrator or staff can register one."
    )
    context = {
        "resources": tables.Table("resources", columns, rows, empty, page_size=100),
        "shares": _shares_in_others(request),
    }
    return render_page(request, "core/register/list.html", context)


@require_safe
def resource_details(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.select_related("market", "lead_participant"), pk=pk)
    day, user, type = today(request), request.user, ResourceType(resource.type)
    rules, words = request.market.rules_on(day), LIMIT_WORDS[type]
    is_staff = user.can(Permission.OPERATE)
    is_manager = is_staff or user.can(Permission.MANAGE_PARTICIPANT)
    checks = [] if resource.is_approved else checklist_of(resource, request.now)
    score = historic_scores([resource], request.now).get(resource.pk)
    limits = [
        (words.floor, words.spoken(resource.floor_mw)),
        (words.ceiling, words.spoken(resource.ceiling_mw)),
    ]
    context = {
        "resource": resource,
        "limits": limits,
        "audited": resource.audited_limit_at(request.now),
        "method": DISPATCH_METHODS[resource.dispatch_method_on(day)],
        "method_changes": [
            (since, DISPATCH_METHODS[method])
            for since, method in resource.dispatch_method_changes
            if since > day
        ],
        "checks": checks,
        "missing": sum(not check.is_met for check in checks),
        "checklist_form": ChecklistForm(None, checks),
        "owners": _owners(resource, day),
        "sub_resources": _sub_resources(resource) if rules.may_aggregate(type) else None,
        "rules": rules,
        "details": rules.details_of(type),
        "historic_score": score,
        "is_disqualified": rules.history and score is not None and rules.history.disqualifies(score),
        "may_edit": is_staff or (is_manager and resource.is_draft),
        "may_decide": is_staff and resource.status == Resource.Status.PENDING,
        "may_resubmit": is_manager and resource.status == Resource.Status.REJECTED,
        "may_change_method": is_manager and not resource.is_draft and len(rules.dispatch_methods(type)) > 1,
    }
    return render_page(request, "core/register/details.html", context)


def _standing(resource: Resource) -> str:
    return "Excluded" if resource.exclusion_reason else resource.get_status_display()


def _tone(resource: Resource) -> str:
    return "bad" if resource.exclusion_reason else _TONES.get(resource.status, "warning")


def _share_column() -> tables.Column:
    return tables.Column("Share (%)", "share_percent", formats.exact, "number")


def _owners(resource: Resource, day: date) -> tables.Table:
    rows = list(resource.ownerships.select_related("participant"))
    current = max((row.effective_date for row in rows if row.effective_date <= day), default=None)

    def period(row: Ownership) -> str:
        return "Coming" if row.effective_date > day else "Now" if row.effective_date == current else "Past"

    columns = [
        tables.day("From", "effective_date"),
        tables.prose("Owner", "participant"),
        _share_column(),
        tables.text("Applies", period, tone=lambda row: "good" if period(row) == "Now" else "quiet"),
    ]
    return tables.Table(
        "owners", columns, rows, f"No shares are recorded, so {resource.lead_participant} owns it all."
    )


def _sub_resources(resource: Resource) -> tables.Table:
    columns = [
        tables.prose("Name", "name"),
        tables.number("Capacity (MW)", "capacity_mw", 3),
        tables.text("In the control area", lambda row: "Yes" if row.is_in_control_area else "No"),
        tables.text("Metered", lambda row: "Yes" if row.is_metered else "No"),
    ]
    return tables.Table("sub-resources", columns, resource.sub_resources.all(), "It is not an aggregate.", 20)


def _shares_in_others(request: PortalRequest) -> tables.Table:
    """What a co-owner knows of a resource that it does not lead: its name, and its own present share."""
    day, own_id = today(request), request.user.participant_id
    begun = Ownership.objects.filter(resource=OuterRef("resource"), effective_date__lte=day)
    rows = Ownership.objects.filter(
        participant=own_id,
        resource__market=request.market,
        resource__approved_at__isnull=False,
        effective_date=Subquery(begun.values("effective_date")[:1]),
    ).exclude(resource__lead_participant=own_id)
    columns = [
        tables.text("Resource", "resource.name"),
        tables.text("Lead participant", "resource.lead_participant"),
        tables.day("From", "effective_date"),
        _share_column(),
    ]
    return tables.Table("shares", columns, list(rows.select_related("resource__lead_participant")))
