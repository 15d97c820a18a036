"""Finding audit tests in telemetry, and staff's review of them."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta

from django.db import transaction

from audits import codec
from audits.models import AuditTest, Score
from audits.models.audits import MEASURES
from core import formats
from core.actor import Actor
from core.models import Permission, Resource
from core.services import resources
from core.services.saving import save_valid
from rules.errors import InvalidInput
from rules.money import rounded
from rules.operating_day import HOUR, hour_of
from rules.telemetry import TICK, Readings, sample

# Kept on each side of a test, so that its chart shows what led up to it.
MARGIN = timedelta(minutes=2)
CORRECTED = "The telemetry behind this test was corrected."


def record_tests(resource: Resource, scores: Sequence[Score], readings: Readings) -> None:
    """Bring the tests that start in these hours into line with the telemetry."""
    if not scores:
        return
    starts = {score.start for score in scores}
    held = list(
        resource.audit_tests.filter(start__range=(min(starts) - HOUR, max(starts) + HOUR)).defer("data")
    )
    standing = [test for test in held if test.exclusion_reason != CORRECTED]
    stale = [test for test in standing if hour_of(test.start) in starts]
    others = [test for test in standing if test not in stale]
    for found in (test for score in scores for test in _tests_in(score, readings)):
        if any(other.start < found.start <= other.end for other in others):
            continue
        if same := next((test for test in stale if test.measured == found.measured), None):
            stale.remove(same)
        else:
            found.save()
        others.append(found)
    outdated = AuditTest.objects.filter(pk__in=[test.pk for test in stale])
    outdated.filter(status=AuditTest.Status.PENDING).delete()
    outdated.update(status=AuditTest.Status.EXCLUDED, exclusion_reason=CORRECTED)


@transaction.atomic
def review_test(actor: Actor, test: AuditTest, *, accept: bool, reason: str = "", now: datetime) -> AuditTest:
    """Accept a test, or exclude it with a reason. Reports that were already issued do not change."""
    actor.require(Permission.OPERATE)
    if not accept and not reason.strip():
        raise InvalidInput.because("required", "Say why the test is excluded.", "reason")
    test.status = AuditTest.Status.ACCEPTED if accept else AuditTest.Status.EXCLUDED
    test.exclusion_reason = "" if accept else reason
    save_valid(test)
    summary = (
        f"{test.get_status_display()} the test of {test.resource} at {formats.moment(test.start)}. {reason}"
    )
    resources.record_change(actor, test.resource, "audit_test.reviewed", summary.strip(), now=now)
    return test


def _tests_in(score: Score, readings: Readings) -> Iterator[AuditTest]:
    if not score.seconds or (capability := score.capability) is None:
        return
    resource, rules = score.resource, score.market.rules_at(score.start)
    # A test that starts on the hour needs the tick before it, and one that starts late runs on.
    nearby = readings.between(score.start - HOUR, score.start + 2 * HOUR)
    trace = sample(nearby, score.start - TICK, score.start + 2 * HOUR, rules.parameters.monitoring)
    for test in rules.find_tests(trace, capability, float(resource.deadband_mw)):
        if hour_of(test.start) == score.start:
            first = test.start - MARGIN
            last = min(max(test.end, test.start + 3 * MARGIN) + MARGIN, first + HOUR - TICK)
            yield AuditTest(
                resource=resource,
                start=test.start,
                end=test.end,
                data=codec.pack(readings.between(first, last)),
                **{name: rounded(getattr(test, name), 3) for name in MEASURES},
            )
