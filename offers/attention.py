from collections.abc import Iterator

from django.urls import reverse

from core import formats
from core.models import Permission
from core.queries import historic_scores
from core.scoping import visible_to
from core.web.attention import Item
from core.web.request import PortalRequest, today
from offers.checks import hindrances
from offers.deadlines import window_of
from offers.models import ItoQuery
from offers.queries import energy_curves, first_open_day, offer_days, offerable
from rules.operating_day import days_between

_CLOSED_HOURS = "Its offers have closed, so only ISO staff can redeclare its hours."
_CLOSED_DAY = "Its daily offer has closed, so change its hours, or ask ISO staff to redeclare them."


def items(request: PortalRequest) -> Iterator[Item]:
    if request.user.participant_id is not None:
        yield from _offer_items(request)
    elif request.user.can(Permission.MONITOR):
        answered = ItoQuery.objects.filter(
            resource__market=request.market, outcome="", answered_at__isnull=False
        )
        for query in visible_to(request.user, answered).select_related("resource"):
            yield Item(
                "warning",
                f"{query} on {query.resource} was answered",
                "Record the outcome.",
                query.get_absolute_url(),
            )


def _offer_items(request: PortalRequest) -> Iterator[Item]:
    """Each resource once, on the latest day that has something wrong, as that is the easiest to mend."""
    open_day, resources = first_open_day(request.market, request.now), offerable(request.user, request.market)
    scores, told = historic_scores(resources, request.now), set()
    for day in reversed(days_between(today(request), open_day)):
        curves = energy_curves(request.market, day)
        for pk, offer in offer_days(resources, day).items():
            url = reverse("offer", args=[pk, day])
            if pk in told:
                continue
            if found := hindrances(offer.resource, offer.terms, curves, scores, request.now):
                told.add(pk)
                title = f"Check the offer of {offer.resource} for {formats.day(day)}"
                if day == open_day:
                    yield Item("bad", title, found[0].message, url)
                else:
                    is_open = window_of(offer.resource, offer.hours[-1]).open_fields(request.now)
                    advice = _CLOSED_DAY if is_open else _CLOSED_HOURS
                    yield Item("warning", title, f"{found[0].message} {advice}", url)
            elif day == open_day and offer.daily is None:
                yield Item("quiet", f"{offer.resource} has no offer for {formats.day(day)}", "", url)
