"""Where each resource stands with its audits, and which tests need staff first."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, date, datetime
from enum import IntEnum

from django.db.models import Case, Func, IntegerField, Max, Min, OuterRef, Q, QuerySet, Subquery, Value, When
from django.db.models.functions import Coalesce

from audits.models import AuditReport, AuditTest, InstructedTest
from core.models import Market, Resource
from rules.audit import Rating
from rules.rulebook import Rulebook

APPROVED = (Resource.Status.TEST_ENVIRONMENT, Resource.Status.QUALIFIED)
_LONG_AGO = datetime(1970, 1, 1, tzinfo=UTC)


class Need(IntEnum):
    """Why a test should be looked at, most pressing first."""

    LOW_SCORE = 1
    MAY_LIFT_A_LIMIT = 2
    AUDIT_DUE = 3
    ROUTINE = 4

    @property
    def label(self) -> str:
        return self.name.replace("_", " ").capitalize()


@dataclass(frozen=True)
class Standing:
    """`rated` is the latest report with ratings. `new_tests` are accepted, and later than any reported."""

    resource: Resource
    rated: AuditReport | None
    is_due: bool
    pending_tests: int
    accepted_tests: int
    new_tests: int
    next_test_at: datetime | None
    can_be_rated: bool

    @property
    def is_limited(self) -> bool:
        return self.rated is not None and self.rated.result == "failed"

    @property
    def is_ready(self) -> bool:
        """Whether a report issued now would give a new rating."""
        return self.can_be_rated and self.new_tests > 0

    @property
    def next_step(self) -> str:
        if self.pending_tests:
            return "Review its tests"
        if self.is_ready:
            return "Issue a report"
        if self.next_test_at:
            return "Wait for the instructed test"
        return "Schedule a test" if self.is_due or self.is_limited else "Nothing to do"


def quarter_start(day: date) -> date:
    return date(day.year, day.month - (day.month - 1) % 3, 1)


def standings(resources: Iterable[Resource], now: datetime) -> list[Standing]:
    """In the order given. An approved resource is due until a report has rated it this calendar quarter."""
    chosen = list(resources)
    reports = AuditReport.objects.filter(resource__in=chosen)
    latest = reports.exclude(capacity_rating=None).values("resource").annotate(last=Max("id")).values("last")
    rated = {report.resource_id: report for report in reports.filter(pk__in=latest)}
    counts = _count_tests(chosen)
    ahead = InstructedTest.objects.filter(resource__in=chosen, cancelled_at=None, start__gt=now)
    next_tests = dict(ahead.values_list("resource").annotate(first=Min("start")))
    markets = Market.objects.in_bulk({resource.market_id for resource in chosen})

    def standing(resource: Resource) -> Standing:
        market, report = markets[resource.market_id], rated.get(resource.pk)
        pending, in_all, new = counts[resource.pk]
        is_audited = report and market.day_of(report.issued_at) >= quarter_start(market.day_of(now))
        return Standing(
            resource,
            report,
            is_due=resource.is_approved and not is_audited,
            pending_tests=pending,
            accepted_tests=in_all,
            new_tests=new,
            next_test_at=next_tests.get(resource.pk),
            can_be_rated=in_all >= market.rules_at(now).parameters.audit.fewest_tests,
        )

    return list(map(standing, chosen))


def _count_tests(resources: list[Resource]) -> dict[int, tuple[int, int, int]]:
    """How many of each resource's tests are pending, accepted, and accepted since the last one reported."""

    def count(status: str, **conditions: object) -> Subquery:
        tests = AuditTest.objects.filter(resource=OuterRef("pk"), status=status, **conditions).order_by()
        return Subquery(tests.values(count=Func(template="COUNT(*)", output_field=IntegerField())))

    reports = AuditReport.objects.filter(resource=OuterRef("pk")).order_by("-test__start")
    tallies = (
        Resource.objects.filter(pk__in=[resource.pk for resource in resources])
        .alias(reported_to=Coalesce(Subquery(reports.values("test__start")[:1]), Value(_LONG_AGO)))
        .values_list(
            "pk",
            count(AuditTest.Status.PENDING),
            count(AuditTest.Status.ACCEPTED),
            count(AuditTest.Status.ACCEPTED, start__gt=OuterRef("reported_to")),
        )
    )
    return {pk: (pending, accepted, new) for pk, pending, accepted, new in tallies}


def review_queue(tests: QuerySet[AuditTest], market: Market, now: datetime) -> QuerySet[AuditTest]:
    """A market's pending tests, by `need` and then newest first, since a rating uses the latest."""
    fleet = standings(market.resources.all(), now)
    passing = market.rules_at(now).parameters.audit.passing_rating
    reasons = {
        Need.LOW_SCORE: Q(capacity_score__lt=passing) | Q(arr_score__lt=passing),
        Need.MAY_LIFT_A_LIMIT: Q(resource__in=[each.resource for each in fleet if each.is_limited]),
        Need.AUDIT_DUE: Q(resource__in=[each.resource for each in fleet if each.is_due]),
    }
    whens = [When(reason, then=Value(need.value)) for need, reason in reasons.items()]
    return (
        tests.filter(resource__market=market, status=AuditTest.Status.PENDING)
        .annotate(need=Case(*whens, default=Value(Need.ROUTINE.value)))
        .select_related("resource")
        .defer("data")
        .order_by("need", "-start", "id")
    )


def rated_tests(resource: Resource, rules: Rulebook) -> list[AuditTest]:
    """The accepted tests that a report would rate now, newest first."""
    accepted = resource.audit_tests.filter(status=AuditTest.Status.ACCEPTED).defer("data")
    return list(accepted[: rules.parameters.audit.most_tests])


def rating_of(tests: list[AuditTest], rules: Rulebook) -> Rating:
    """Rate tests, newest first, against what was offered in the newest."""
    if not tests:
        return Rating()
    offered = tests[0].offered_capacity_mw, tests[0].offered_arr_mw_per_min
    return rules.rate([test.measured for test in tests], *offered)
