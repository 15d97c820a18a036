from audits.services.reviews import review_test
from tests.access import OWNERS, SIGNED_IN, STAFF, TRADERS, generator, get, post
from tests.world import HOURS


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


ACCESS = [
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
]
