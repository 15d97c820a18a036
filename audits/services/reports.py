"""Issuing audit reports, which bind a resource's offers when they fail."""

from datetime import datetime

from django.db import transaction

from audits.models import AuditReport, AuditTest
from core import formats
from core.actor import Actor
from core.models import Permission, Resource
from core.services import notices, resources
from rules.errors import Conflict, MissingData


@transaction.atomic
def issue_report(actor: Actor, resource: Resource, *, now: datetime) -> AuditReport:
    """Rate the latest accepted tests against what was offered in the last of them."""
    actor.require(Permission.OPERATE)
    resources.lock([resource.pk])
    rules = resource.market.rules_at(now)
    accepted = resource.audit_tests.filter(status=AuditTest.Status.ACCEPTED).defer("data")
    tests = list(accepted[: rules.parameters.audit.most_tests])
    if not tests:
        raise MissingData.because("no_tests", f"{resource} has no accepted test to report on.", "resource")
    last = resource.audit_reports.first()
    if last and set(last.rated_tests.defer("data")) == set(tests):
        raise Conflict.because("nothing_new", f"{last} already covers these tests.", "resource")

    latest = tests[0]
    measured = [test.measured for test in tests]
    rating = rules.rate(measured, latest.offered_capacity_mw, latest.offered_arr_mw_per_min)
    report = AuditReport.objects.create(
        resource=resource,
        resource_name=resource.name,
        participant_name=resource.lead_participant.name,
        test=latest,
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
    if rating.failed:
        _tell_of_failure(report, now)
    resources.record_change(
        actor, resource, "audit_report.issued", f"{report}: {resource} {report.result}.", now=now
    )
    return report


def _tell_of_failure(report: AuditReport, now: datetime) -> None:
    limits = [
        f"{formats.exact(value)} {unit}"
        for value, unit in (
            (report.audited_capacity_mw, "MW of capacity"),
            (report.audited_arr_mw_per_min, "MW/min"),
        )
        if value is not None
    ]
    notices.notify(
        report.market,
        report.resource.lead_participant_id,
        key=f"failed-audit:{report.pk}",
        subject=f"{report.resource} failed its audit",
        body=f"Until an audit passes, it can be selected only if it offers at most {' and '.join(limits)}.",
        url=report.get_absolute_url(),
        now=now,
    )
