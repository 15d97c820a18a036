"""Staff's review of audit tests. Reports that were already issued do not change."""

from collections.abc import Sequence
from datetime import datetime
from itertools import groupby

from django.db import transaction

from audits.models import AuditTest
from core import formats
from core.actor import Actor
from core.models import Permission
from core.services import resources
from core.services.saving import save_valid
from rules.errors import Conflict, InvalidInput


@transaction.atomic
def review_test(actor: Actor, test: AuditTest, *, accept: bool, reason: str = "", now: datetime) -> AuditTest:
    """Accept a test, or exclude it with a reason."""
    actor.require(Permission.OPERATE)
    if not accept and not reason.strip():
        raise InvalidInput.because("required", "Say why the test is excluded.", "reason")
    resources.lock([test.resource_id])
    if not AuditTest.objects.filter(pk=test.pk).exclude(status=AuditTest.Status.SUPERSEDED).exists():
        message = "The telemetry behind this test was corrected. Review the test that took its place, if any."
        raise Conflict.because("superseded", message)
    test.status = AuditTest.Status.ACCEPTED if accept else AuditTest.Status.EXCLUDED
    test.exclusion_reason = "" if accept else reason.strip()
    save_valid(test)
    summary = (
        f"{test.get_status_display()} the test of {test.resource} at {formats.moment(test.start)}. {reason}"
    )
    resources.record_change(actor, test.resource, "audit_test.reviewed", summary.strip(), now=now)
    return test


@transaction.atomic
def accept_tests(actor: Actor, test_ids: Sequence[int], *, now: datetime) -> int:
    """Accept all of these tests or none, and say how many. One that was just excluded is never overruled."""
    actor.require(Permission.OPERATE)
    if not test_ids:
        raise InvalidInput.because("required", "Choose at least one test.", "tests")
    chosen = AuditTest.objects.filter(pk__in=test_ids)
    resources.lock(list(chosen.values_list("resource", flat=True)))
    pending = chosen.filter(status=AuditTest.Status.PENDING)
    tests = list(pending.select_related("resource").defer("data").order_by("resource_id", "start"))
    if gone := sorted(set(test_ids) - {test.pk for test in tests}):
        message = f"Test {gone[0]} no longer awaits review, so none was accepted. Load the queue again."
        raise Conflict.because("not_pending", message, "tests")
    pending.update(status=AuditTest.Status.ACCEPTED)
    for resource, group in groupby(tests, lambda test: test.resource):
        numbers = [str(test.pk) for test in group]
        summary = f"Accepted {formats.count(len(numbers), 'test')} of {resource}: {', '.join(numbers)}."
        resources.record_change(actor, resource, "audit_test.reviewed", summary, now=now)
    return len(tests)
