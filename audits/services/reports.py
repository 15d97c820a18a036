"""Issuing audit reports, which bind a resource's offers when they fail."""

from datetime import datetime

from django.db import transaction

from audits.models import AuditReport
from audits.queries.audits import rated_tests, rating_of
from audits.services import telling
from core.actor import Actor
from core.models import Permission, Resource
from core.services import resources
from rules.errors import Conflict, MissingData


@transaction.atomic
def issue_report(actor: Actor, resource: Resource, *, now: datetime) -> AuditReport:
    """Rate the latest accepted tests against what was offered in the last of them."""
    actor.require(Permission.OPERATE)
    resources.lock([resource.pk])
    rules = resource.market.rules_at(now)
    tests = rated_tests(resource, rules)
    if not tests:
        raise MissingData.because("no_tests", f"{resource} has no accepted test to report on.", "resource")
    last = resource.audit_reports.first()
    if last and set(last.rated_tests.defer("data")) == set(tests):
        raise Conflict.because("nothing_new", f"{last} already covers these tests.", "resource")

    rating = rating_of(tests, rules)
    report = AuditReport.objects.create(
        resource=resource,
        resource_name=resource.name,
        participant_name=resource.lead_participant.name,
        test=tests[0],
        capacity_rating=rating.capacity_rating,
        arr_rating=rating.arr_rating,
        audited_capacity_mw=rating.audited_capacity_mw,
        audited_arr_mw_per_min=rating.audited_arr_mw_per_min,
        issued_at=now,
        issued_by=actor.user,
    )
    report.rated_tests.set(tests)
    if rating.capacity_rating is not None:
        resources.limit_by_audit(
            resource,
            capacity_mw=rating.audited_capacity_mw,
            arr_mw_per_min=rating.audited_arr_mw_per_min,
            now=now,
        )
        telling.tell_of_rating(report, now=now)
    resources.record_change(
        actor, resource, "audit_report.issued", f"{report}: {resource} {report.result}.", now=now
    )
    return report
