from collections.abc import Iterator
from datetime import timedelta

from django.db.models import Q
from django.urls import reverse

from core import formats
from core.editions import editions_for
from core.models import Job, Participant, Permission, Resource
from core.queries import tokens_seen_by
from core.scoping import visible_to
from core.web.attention import Item
from core.web.request import PortalRequest, today

MOST_NOTICES = 5
TOKEN_WARNING = timedelta(days=14)


def items(request: PortalRequest) -> Iterator[Item]:
    for gather in (_notices, _failed_jobs, _setting_up, _registrations, _expiring_tokens, _coming_parameters):
        yield from gather(request)


def _notices(request: PortalRequest) -> Iterator[Item]:
    user, market = request.user, request.market
    can_dismiss = user.can(Permission.TRADE) or user.can(Permission.OPERATE)
    notices = visible_to(user, market.notices.filter(participant=user.participant_id, dismissed_at=None))
    for notice in notices[:MOST_NOTICES]:
        dismiss_url = reverse("dismiss-notice", args=[notice.pk]) if can_dismiss else ""
        yield Item("warning", notice.subject, notice.body, notice.url, dismiss_url)
    if more := notices[MOST_NOTICES:].count():
        yield Item("quiet", formats.count(more, "older notice"), "", reverse("notices"))


def _failed_jobs(request: PortalRequest) -> Iterator[Item]:
    user, market = request.user, request.market
    recent = market.jobs.filter(
        participant=user.participant_id, finished_at__gte=request.now - timedelta(days=1)
    )
    # Whoever asks for a job is shown its refusal there and then. Nobody watches the schedule's, or a crash.
    unseen = Q(requested_by=None) | Q(errors__0__code__in=["internal_error", "worker_died"])
    if failed := visible_to(user, recent.filter(unseen, status=Job.Status.FAILED)).count():
        url = reverse("jobs", query={"status": Job.Status.FAILED})
        yield Item(
            "bad", f"{formats.count(failed, 'job')} failed in the last day", "Each shows its cause.", url
        )


def _setting_up(request: PortalRequest) -> Iterator[Item]:
    if not request.user.can(Permission.OPERATE) or request.market.resources.exists():
        return
    detail = "Its rulebook and time zone are fixed once it holds any record."
    yield Item("quiet", "Check this market's settings", detail, request.market.get_absolute_url())
    if Participant.objects.exists():
        detail = "Register one yourself, or leave it to a participant's administrator."
        yield Item("warning", "This market has no resource yet", detail, reverse("register-resource"))
    else:
        detail = "Users and resources belong to one."
        yield Item("warning", "Add the first participant", detail, reverse("add-participant"))


def _registrations(request: PortalRequest) -> Iterator[Item]:
    if request.user.can(Permission.OPERATE) or request.user.can(Permission.MANAGE_PARTICIPANT):
        pending = request.market.resources.filter(status=Resource.Status.PENDING)
        for resource in visible_to(request.user, pending)[:MOST_NOTICES]:
            detail = "Its checklist says what is still missing."
            yield Item("quiet", f"{resource} awaits approval", detail, resource.details_url)


def _expiring_tokens(request: PortalRequest) -> Iterator[Item]:
    soon = tokens_seen_by(request.user).filter(
        user__participant=request.user.participant_id,
        revoked_at=None,
        expires_at__range=(request.now, request.now + TOKEN_WARNING),
    )
    if expiring := soon.count():
        title = f"{formats.count(expiring, 'API token')} will expire within {TOKEN_WARNING.days} days"
        yield Item("warning", title, "Make a new one for any tool that is still in use.", reverse("tokens"))


def _coming_parameters(request: PortalRequest) -> Iterator[Item]:
    _, coming = editions_for(request.user, request.market, today(request))
    if coming:
        title = f"Market parameters change on {formats.day(coming[0].effective_date)}"
        yield Item("quiet", title, coming[0].reason, reverse("parameters"))
