from collections.abc import Iterator

from django.urls import reverse

from core import formats
from core.queries import resources_of
from core.scoping import visible_to
from core.web.attention import Item
from core.web.request import PortalRequest
from offers.queries import first_open_day, offer_days


def items(request: PortalRequest) -> Iterator[Item]:
    if request.user.participant_id is None:
        return
    day = first_open_day(request.market, request.now)
    resources = [each for each in visible_to(request.user, resources_of(request.market)) if each.is_approved]
    for pk, offer in offer_days(resources, day).items():
        url = reverse("offer", args=[pk, day])
        if offer.daily is None:
            yield Item("quiet", f"{offer.resource} has no offer for {formats.day(day)}", "", url)
        elif warnings := offer.warnings:
            yield Item("bad", f"{offer.resource} cannot be selected", warnings[0].message, url)
