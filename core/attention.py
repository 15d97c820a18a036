from collections.abc import Iterator
from datetime import timedelta

from django.urls import reverse

from core import formats
from core.models import Job, Permission
from core.scoping import visible_to
from core.web.attention import Item
from core.web.request import PortalRequest

MOST_NOTICES = 5


def items(request: PortalRequest) -> Iterator[Item]:
    user, market = request.user, request.market
    can_dismiss = user.can(Permission.TRADE) or user.can(Permission.OPERATE)
    notices = visible_to(user, market.notices.filter(participant=user.participant_id, dismissed_at=None))
    for notice in notices[:MOST_NOTICES]:
        dismiss_url = reverse("dismiss-notice", args=[notice.pk]) if can_dismiss else ""
        yield Item("warning", notice.subject, notice.body, notice.url, dismiss_url)
    if more := notices[MOST_NOTICES:].count():
        yield Item("quiet", formats.count(more, "older notice"), "", reverse("notices"))

    recent = market.jobs.filter(
        participant=user.participant_id, finished_at__gte=request.now - timedelta(days=1)
    )
    if failed := visible_to(user, recent.filter(status=Job.Status.FAILED)).count():
        url = reverse("jobs", query={"status": Job.Status.FAILED})
        yield Item(
            "bad", f"{formats.count(failed, 'job')} failed in the last day", "Each shows its cause.", url
        )
