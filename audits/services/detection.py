"""Finding audit tests in official telemetry."""

from collections.abc import Callable, Iterator, Sequence
from datetime import datetime, timedelta

from audits import codec
from audits.models import AuditTest, Score
from audits.models.audits import MEASURES
from core.models import Resource
from rules.money import rounded
from rules.operating_day import HOUR, hour_of
from rules.telemetry import TICK, Readings, Trace

# Kept on each side of a test, so that its chart shows what led up to it.
MARGIN = timedelta(minutes=2)
# A test ends by the close of the hour after the one that it starts in.
LONGEST = 2 * HOUR


def record_tests(
    resource: Resource, scores: Sequence[Score], readings: Readings, trace_for: Callable[[datetime], Trace]
) -> None:
    """Bring the tests that start in these hours into line with the telemetry.

    A reviewed test that the telemetry no longer bears out is kept as superseded. If staff had excluded it,
    whatever takes its place is excluded for the same reason.
    """
    if not scores:
        return
    starts = {score.start for score in scores}
    nearby = resource.audit_tests.filter(start__range=(min(starts) - LONGEST, max(starts) + LONGEST))
    held = list(nearby.defer("data").order_by("-id"))
    standing = [test for test in held if test.status != AuditTest.Status.SUPERSEDED]
    stale = {test.measured: test for test in standing if hour_of(test.start) in starts}
    others = [test for test in standing if hour_of(test.start) not in starts]
    news: list[AuditTest] = []
    busy_until = min(starts)
    for found in (test for score in scores for test in _tests_in(score, trace_for(score.start))):
        if found.start < busy_until or any(other.start < found.start < other.end for other in others):
            continue
        busy_until = found.end
        if stale.pop(found.measured, None):
            continue
        forerunner = next((test for test in held if test.start < found.end and found.start < test.end), None)
        if forerunner and forerunner.exclusion_reason:
            found.status, found.exclusion_reason = AuditTest.Status.EXCLUDED, forerunner.exclusion_reason
        found.data = codec.pack(_around(found, readings))
        news.append(found)
    if stale:
        outdated = AuditTest.objects.filter(pk__in=[test.pk for test in stale.values()])
        outdated.filter(status=AuditTest.Status.PENDING).delete()
        outdated.update(status=AuditTest.Status.SUPERSEDED)
    AuditTest.objects.bulk_create(news)


def _tests_in(score: Score, trace: Trace) -> Iterator[AuditTest]:
    if not score.seconds or (capability := score.capability) is None:
        return
    resource, rules = score.resource, score.market.rules_at(score.start)
    # A test that starts on the hour needs the tick before it.
    nearby = trace.between(score.start - TICK, score.start + LONGEST)
    for test in rules.find_tests(nearby, capability, float(resource.deadband_mw)):
        if hour_of(test.start) == score.start:
            measures = {name: rounded(getattr(test, name), 3) for name in MEASURES}
            yield AuditTest(resource=resource, start=test.start, end=test.end, **measures)


def _around(test: AuditTest, readings: Readings) -> Readings:
    return readings.between(test.start - MARGIN, max(test.end, test.start + 3 * MARGIN) + MARGIN)
