"""What a participant's administrator, or staff on its behalf, enters in the register."""

from datetime import date
from typing import Any

from django.contrib import messages
from django.core.exceptions import BadRequest, PermissionDenied
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from core.forms.register import (
    AmendmentForm,
    DispatchMethodForm,
    OwnersForm,
    RegistrationForm,
    SubResourcesForm,
)
from core.forms.rows import as_lines
from core.models import Participant, Permission, Resource
from core.models.resources import RESOURCE_TYPES
from core.queries import owners_on
from core.services import dispatch_methods, registration, resources
from core.services.managers import MANAGERS
from core.web.form_page import FormPage, bound
from core.web.pages import find, refusals_as_messages, requires
from core.web.request import PortalRequest, actor_of, posted, today
from rules.errors import NotAllowed
from rules.money import plain
from rules.register import Member
from rules.resources import ResourceType


@requires(*MANAGERS)
def register_resource(request: PortalRequest) -> HttpResponse:
    own, rules = request.user.participant, request.market.rules_at(request.now)
    types = {each.value: RESOURCE_TYPES[each] for each in rules.resource_types}
    if (type := request.GET.get("type", next(iter(types)))) not in types:
        raise BadRequest(f"In this market the type must be {' or '.join(types)}.")
    form = RegistrationForm(posted(request), ResourceType(type), rules, asks_for_lead=own is None)
    page = FormPage(
        f"Register a resource in {request.market}",
        "Register",
        "It is registered. The checklist shows what approval still needs.",
        reverse("resources"),
        about="Its owners, and any other parts of the registration, are on the next page.",
        next_url=lambda resource: resource.details_url,
        template="core/register/new.html",
    )
    save = bound(request, registration.register, request.market, lead_participant=own, type=type)
    has_participants = own is not None or Participant.objects.exists()
    return page.respond(request, form, save, types=types, type=type, has_participants=has_participants)


def amend_resource(request: PortalRequest, pk: int) -> HttpResponse:
    resource = _editable(request, pk)
    form = AmendmentForm(posted(request), resource, request.market.rules_at(request.now))
    about = _amendment_warning(request)
    if not resource.is_draft:
        about = (
            "Changes apply at once. An offer outside the new limits cannot be selected until it is corrected."
        )
    page = FormPage(f"Details of {resource}", "Save", "The details are saved.", resource.details_url, about)
    return page.respond(request, form, bound(request, registration.amend, resource))


def set_owners(request: PortalRequest, pk: int) -> HttpResponse:
    resource, day = _editable(request, pk), today(request)
    shares = owners_on([resource], day)[resource.pk]
    lines = [(owner.code, plain(shares[owner.pk])) for owner in Participant.objects.filter(pk__in=shares)]
    form = OwnersForm(posted(request), initial={"since": day, "owners": as_lines(lines)})

    def save(since: date, owners: list[dict[str, Any]]) -> None:
        by_code = [(row["participant"], row["share_percent"]) for row in owners]
        resources.set_owners_by_code(actor_of(request), resource, by_code, since=since, now=request.now)

    about = "Credits are split by these shares."
    if not resource.is_draft:
        about += " A past date changes a settled day only when that day is settled again."
    page = FormPage(f"Owners of {resource}", "Save", "The shares are saved.", resource.details_url, about)
    return page.respond(request, form, save)


def set_sub_resources(request: PortalRequest, pk: int) -> HttpResponse:
    resource = _editable(request, pk)
    answers = {True: "yes", False: "no"}
    lines = [
        (each.name, plain(each.capacity_mw), answers[each.is_in_control_area], answers[each.is_metered])
        for each in resource.sub_resources.all()
    ]
    form = SubResourcesForm(posted(request), initial={"sub_resources": as_lines(lines)})

    def save(sub_resources: list[dict[str, Any]]) -> None:
        members = [Member(**row) for row in sub_resources]
        resources.set_sub_resources(actor_of(request), resource, members, now=request.now)

    about = f"The aggregate is offered as one, and gets one setpoint. {_amendment_warning(request)}"
    page = FormPage(f"Sub-resources of {resource}", "Save", "The list is saved.", resource.details_url, about)
    return page.respond(request, form, save)


@requires(*MANAGERS)
def change_dispatch_method(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.all(), pk=pk)
    form = DispatchMethodForm(posted(request), resource, request.market.rules_at(request.now), today(request))
    about = "To withdraw a change, ask for the old method from the same date, while notice is still open."
    page = FormPage(
        f"Dispatch method of {resource}", "Give notice", "Notice is given.", resource.details_url, about
    )
    return page.respond(request, form, bound(request, dispatch_methods.change_method, resource))


@require_POST
def resubmit_resource(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.all(), pk=pk)
    with refusals_as_messages(request):
        registration.resubmit(actor_of(request), resource, now=request.now)
        messages.success(request, f"{resource} awaits approval again.")
    return redirect(resource.details_url)


def _editable(request: PortalRequest, pk: int) -> Resource:
    resource = find(request, Resource.objects.all(), pk=pk)
    try:
        resources.require_editor(actor_of(request), resource)
    except NotAllowed as refusal:
        raise PermissionDenied(str(refusal)) from refusal
    return resource


def _amendment_warning(request: PortalRequest) -> str:
    if request.user.can(Permission.OPERATE):
        return ""
    return "After a change, staff must record their checklist items again."
