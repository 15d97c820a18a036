from collections.abc import Iterator

from django.urls import reverse

from audits.models import Score, TelemetryHour
from audits.queries.audits import APPROVED, standings
from audits.queries.scores import lowest_first
from audits.score_tables import LOW_SCORE
from core import formats
from core.models import Permission, Resource
from core.queries import historic_scores
from core.scoping import visible_to
from core.web.attention import Item
from core.web.request import PortalRequest
from rules.operating_day import DAY


def items(request: PortalRequest) -> Iterator[Item]:
    if request.user.can(Permission.OPERATE):
        yield from _for_staff(request)
    elif request.user.participant_id:
        yield from _lowest_hour(request)
    if request.market.is_shadow:  # Elsewhere a past hour's offer has closed, so there is nothing to do.
        yield from _offerless_hours(request)


def _offerless_hours(request: PortalRequest) -> Iterator[Item]:
    offerless = TelemetryHour.objects.filter(resource__market=request.market, lacks_offer=True)
    if first := visible_to(request.user, offerless).defer("data").order_by("start").first():
        count = formats.count(visible_to(request.user, offerless).count(), "hour")
        url = reverse("resource-hour", args=[first.resource_id, first.start])
        yield Item("warning", f"{count} of telemetry cannot be scored", "There is no offer to score by.", url)


def _for_staff(request: PortalRequest) -> Iterator[Item]:
    fleet = standings(request.market.resources.filter(status__in=APPROVED), request.now)
    queue = reverse("audit-queue")
    if count := sum(standing.pending_tests for standing in fleet):
        title = f"{formats.count(count, 'audit test')} to review"
        yield Item("warning", title, "Only accepted tests count toward a rating.", queue)
    if count := sum(standing.is_ready for standing in fleet):
        yield Item("quiet", f"{formats.count(count, 'audit report')} ready to issue", "", queue)
    if count := sum(standing.is_due for standing in fleet):
        yield Item(
            "quiet", f"{formats.count(count, 'resource')} due for audit this quarter", "", reverse("audits")
        )
    if rule := request.market.rules_at(request.now).history:
        scores = historic_scores([standing.resource for standing in fleet], request.now)
        if count := sum(map(rule.disqualifies, scores.values())):
            title, url = f"{formats.count(count, 'resource')} disqualified", reverse("qualifications")
            yield Item("warning", title, "A low historic score keeps each from clearing.", url)
    if count := sum(standing.resource.status == Resource.Status.TEST_ENVIRONMENT for standing in fleet):
        title = f"{formats.count(count, 'resource')} in the test environment"
        yield Item(
            "quiet", title, "Each stays there until it is qualified or rejected.", reverse("qualifications")
        )


def _lowest_hour(request: PortalRequest) -> Iterator[Item]:
    own = visible_to(request.user, Score.objects.filter(resource__market=request.market, score__lt=LOW_SCORE))
    if worst := lowest_first(own, request.now - 7 * DAY, request.now).first():
        title = f"Your lowest score in the last 7 days is {formats.number(worst.percent, 1)}%"
        detail = f"{worst.resource}, {formats.hour(worst.start)}. See where the points went."
        yield Item("quiet", title, detail, worst.get_absolute_url())
