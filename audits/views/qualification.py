from functools import partial

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from audits import tables
from audits.forms import DecisionForm, FactorsForm, StoreForm
from audits.queries.audits import APPROVED
from audits.queries.qualification import evidence_to_show, proposal_for, proposals
from audits.services.qualification import accept_factors, decide_test
from audits.views.finding import find_resource
from core.models import Resource
from core.scoping import visible_to
from core.web.forms import refusals_on
from core.web.pages import render_page
from core.web.request import PortalRequest, actor_of
from core.web.tables import Lazy, Table


@require_safe
def fleet(request: PortalRequest) -> HttpResponse:
    market = request.market
    approved = visible_to(request.user, market.resources.filter(status__in=APPROVED))
    tested_first = sorted(approved, key=lambda resource: resource.status != Resource.Status.TEST_ENVIRONMENT)
    rows = Lazy(tested_first, partial(proposals, market, now=request.now))
    rules, empty = market.rules_at(request.now), "No resource is approved to regulate."
    context = {
        "rules": rules,
        "days": rules.parameters.audit.factor_days,
        "proposals": Table("factors", tables.proposal_columns(rules), rows, empty, page_size=25),
    }
    return render_page(request, "audits/qualifications.html", context)


def qualification(request: PortalRequest, pk: int) -> HttpResponse:
    """The evidence beside each of two decisions: the end of a test, and new factors."""
    resource, actor, now = find_resource(request, pk), actor_of(request), request.now
    store = StoreForm(request.GET)
    energy_mwh = store.cleaned_data["energy_mwh"] if store.is_valid() else None
    is_decision = request.POST.get("decision") in ("qualify", "reject")
    decision = DecisionForm(request.POST if is_decision else None, auto_id="decision_%s")
    factors = FactorsForm(request.POST if request.method == "POST" and not is_decision else None)
    if decision.is_valid():
        with refusals_on(decision):
            qualify = request.POST["decision"] == "qualify"
            resource = decide_test(actor, resource, qualify=qualify, now=now, **decision.cleaned_data)
            messages.success(request, f"{resource} is {resource.status}.")
            return redirect("resource-qualification", pk)
    if factors.is_valid():
        with refusals_on(factors):
            accept_factors(actor, resource, energy_mwh=energy_mwh, now=now, **factors.cleaned_data)
            messages.success(request, "The factors apply from the next selection.")
            return redirect("resource-qualification", pk)
    rules = resource.market.rules_at(now)
    evidence = evidence_to_show(resource, now)
    context = {
        "resource": resource,
        "form": decision if is_decision else factors,
        "decision": decision,
        "factors": factors,
        "store": store,
        "proposal": proposal_for(resource, energy_mwh=energy_mwh, now=now),
        "rules": rules,
        "audit": rules.parameters.audit,
        "evidence": evidence,
        "checks": Table("evidence", tables.CHECK_COLUMNS, evidence.checks if evidence else []),
    }
    return render_page(request, "audits/qualification.html", context)
