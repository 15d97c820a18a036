"""What staff decide about a resource."""

from decimal import Decimal

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from core.forms.register import ApprovalForm, ChecklistForm, CommentForm, ExclusionForm, FactorsForm
from core.models import Permission, Resource
from core.queries import checklist_of
from core.services import qualification, registration
from core.web.form_page import FormPage, bound
from core.web.pages import find, refusals_as_messages, requires
from core.web.refusals import NoSuchPage
from core.web.request import PortalRequest, actor_of, posted
from rules.resources import ResourceType


@require_POST
@requires(Permission.OPERATE)
def record_checklist(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.all(), pk=pk)
    form = ChecklistForm(request.POST, checklist_of(resource, request.now))
    if form.is_valid():
        with refusals_as_messages(request):
            registration.attest(actor_of(request), resource, form.cleaned_data, now=request.now)
            messages.success(request, "The checklist is saved.")
    return redirect(resource.details_url)


@requires(Permission.OPERATE)
def approve_resource(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.all(), pk=pk)
    may_start_in_test = request.market.rules_at(request.now).starts_in_test(
        ResourceType(resource.type), has_history=False, sustains_an_hour=False
    )
    form = ApprovalForm(posted(request), may_start_in_test=may_start_in_test)
    about = "It starts unavailable at $0, until its lead participant offers it."
    page = FormPage(f"Approve {resource}", "Approve", f"{resource} is approved.", resource.details_url, about)
    return page.respond(request, form, bound(request, registration.approve, resource))


@requires(Permission.OPERATE)
def reject_resource(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.all(), pk=pk)
    about = "The participant can amend the registration and submit it again."
    page = FormPage(f"Reject {resource}", "Reject", f"{resource} is rejected.", resource.details_url, about)
    return page.respond(request, CommentForm(posted(request)), bound(request, registration.reject, resource))


@requires(Permission.OPERATE)
def set_factors(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.all(), pk=pk)
    if not (names := resource.market.rules_at(request.now).resource_factors):
        raise NoSuchPage("This market's rules have no such factors.")
    stored = {name: getattr(resource, name) for name in names}
    form = FactorsForm(posted(request), stored)

    def save(comment: str, **factors: Decimal) -> None:
        changed = {name: value for name, value in factors.items() if value != stored[name]}
        qualification.set_factors(actor_of(request), resource, comment=comment, now=request.now, **changed)

    about = "They apply from the next selection run."
    page = FormPage(f"Factors of {resource}", "Save", "The factors are saved.", resource.details_url, about)
    return page.respond(request, form, save)


@requires(Permission.OPERATE)
def set_exclusion(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.all(), pk=pk)
    form = ExclusionForm(posted(request), initial={"reason": resource.exclusion_reason})
    about = "While a reason stands, the resource is not selected. The participant will see it."
    page = FormPage(
        f"Exclusion of {resource}", "Save", "The exclusion is updated.", resource.details_url, about
    )
    return page.respond(request, form, bound(request, qualification.set_exclusion, resource))
