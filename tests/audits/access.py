from audits.queries.qualification import proposal_for
from audits.services.instructed import schedule_test
from audits.services.reviews import review_test
from core.models import Resource
from rules.operating_day import HOUR, hour_of
from tests.access import OPERATOR, OWNERS, SIGNED_IN, STAFF, TRADERS, generator, get, post
from tests.market.signal_access import two_signal_market
from tests.world import DAY, HOURS


def score(world):
    return [world.generator.scores.first().pk]


def audit_test(world):
    return [world.generator.audit_tests.first().pk]


def report(world):
    return [world.report.pk]


def with_news(world):
    """The generator, once its tests differ from those of its last report."""
    test = world.generator.audit_tests.first()
    review_test(world.actor("staff"), test, accept=False, reason="Bad meter", now=world.now)
    return [world.generator.pk]


def batch(world):
    return {
        "resource": world.generator.pk,
        "readings": [{"time": HOURS[0], "setpoint_mw": 1, "actual_mw": 1}],
    }


def pending(world):
    world.generator.audit_tests.update(status="pending")
    return {"tests": audit_test(world)}


def instructed(world):
    start = hour_of(world.now) + 2 * HOUR
    held = world.generator.instructed_tests.filter(start=start).first()
    return [(held or schedule_test(world.actor("staff"), world.generator, start=start, now=world.now)).pk]


def days(world):
    """Both sources have telemetry to score again."""
    world.score(world.generator, world.generator.telemetry.first().readings, by="trader")
    return {"resource": world.generator.pk, "first_date": DAY, "last_date": DAY}


def factors(world):
    return {
        "service_factor": proposal_for(world.generator, now=world.now).factors.service_factor,
        "comment": "Yes",
    }


def newcomer(world):
    return [world.add_resource("Newcomer", world.ours, status="test_environment").pk]


def disqualified(world):
    if not (resource := Resource.objects.filter(market=two_signal_market(), name="Laggard").first()):
        resource = world.add_resource("Laggard", world.ours, market=two_signal_market())
        resource.historic_scores.create(effective_at=world.now, score="0.3")
    return [resource.pk]


ACCESS = [
    get("resource-history", OWNERS, disqualified),
    post("resource-history", STAFF, disqualified, lambda world: {"reason": "Repaired"}),
    get("api:performance-history", OWNERS, disqualified),
    post("api:performance-requalify", STAFF, disqualified, lambda world: {"reason": "Repaired"}),
    get("agc-study", SIGNED_IN),
    get("resource-calendar", OWNERS, generator),
    post("resource-calendar", TRADERS | STAFF, generator, days),
    get("resource-month-pdf", OWNERS, generator, lambda world: {"month": "2026-01"}),
    get("resource-advice", OWNERS, generator, lambda world: {"last_date": "2026-01-01"}),
    get("qualifications", SIGNED_IN),
    get("resource-qualification", OWNERS, generator),
    post("resource-qualification", STAFF, generator, factors),
    post("resource-qualification", STAFF, newcomer, lambda world: {"decision": "reject", "comment": "No"}),
    post("resource-audits", STAFF, generator, lambda world: {"day": "2026-06-01", "hour_ending": "08"}),
    post("cancel-instructed-test", STAFF, instructed),
    get("audit-queue", OPERATOR),
    post("audit-queue", STAFF, data=pending),
    get("audit-test-data", OWNERS, audit_test),
    get("audit-report-data", OWNERS, report),
    get("scores", SIGNED_IN),
    get("resource", OWNERS, generator),
    get("resource-hour", OWNERS, lambda world: [world.generator.pk, HOURS[0]]),
    get("resource-audits", OWNERS, generator),
    post("issue-audit-report", STAFF, with_news),
    get("audits", SIGNED_IN),
    get("audit-test", OWNERS, audit_test),
    post("audit-test", STAFF, audit_test, lambda world: {"accept": ""}),
    get("audit-report", OWNERS, report),
    get("audit-report-pdf", OWNERS, report),
    post("api:telemetry-list", TRADERS | STAFF, data=batch),
    get("api:score-list", SIGNED_IN),
    get("api:score-detail", OWNERS, score),
    get("api:score-samples", OWNERS, score),
    get("api:audit-test-list", SIGNED_IN),
    get("api:audit-test-detail", OWNERS, audit_test),
    post("api:audit-test-review", STAFF, audit_test, lambda world: {"accept": True}),
    get("api:audit-report-list", SIGNED_IN),
    post("api:audit-report-list", STAFF, data=lambda world: {"resource": with_news(world)[0]}),
    get("api:audit-report-detail", OWNERS, report),
    get("api:audit-report-pdf", OWNERS, report),
    get("api:audit-report-data", OWNERS, report),
    get("api:audit-test-data", OWNERS, audit_test),
    post("api:audit-test-accept", STAFF, data=pending),
    get("api:audit-queue-list", SIGNED_IN),
    get("api:audit-standing-list", SIGNED_IN),
    get("api:instructed-test-detail", OWNERS, instructed),
    get("api:instructed-test-list", SIGNED_IN),
    post(
        "api:instructed-test-list",
        STAFF,
        data=lambda world: {"resource": world.generator.pk, "start": "2026-06-01T04:00Z"},
    ),
    post("api:instructed-test-cancel", STAFF, instructed),
    get("api:score-intervals", OWNERS, score),
    get("api:score-losses", OWNERS, score),
    post("api:score-rescore", TRADERS | STAFF, data=days),
    get("api:performance-detail", OWNERS, generator),
    get("api:performance-pdf", OWNERS, generator, lambda world: {"month": "2026-01"}),
    get("api:performance-advice", OWNERS, generator),
    post("api:agc-study-list", OWNERS, data=lambda world: {"units": [{"resource": world.generator.pk}]}),
    get("api:qualification-detail", OWNERS, generator),
    post("api:qualification-accept-factors", STAFF, generator, factors),
    post("api:qualification-end-test", STAFF, newcomer, lambda world: {"qualify": True, "comment": "Yes"}),
]
