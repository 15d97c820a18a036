"""The one address for eMarket messages. A GET gives the WSDL."""

from base64 import b64decode
from contextlib import suppress
from hashlib import sha256
from http import HTTPStatus
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import RequestDataTooBig
from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods
from rest_framework.exceptions import APIException

from core.actor import Actor
from core.api.authentication import TokenAuthentication
from core.models import Channel, Participant, Permission, Resource, User
from core.scoping import visible_to
from core.web.request import PortalRequest
from offers.emarket import soap
from offers.emarket.queries import QUERIES
from offers.emarket.submissions import SUBMISSIONS, submit_message
from offers.services.retries import answer_once
from rules.errors import NotAllowed, Problem, Refusal

XML = "text/xml; charset=utf-8"


@csrf_exempt  # Only a token signs a message in, never a cookie.
@login_not_required
@require_http_methods(["GET", "HEAD", "POST"])
def emarket(request: PortalRequest) -> HttpResponse:
    if request.method != "POST":
        operations = dict.fromkeys(SUBMISSIONS, "SubmitConfirmation") | {
            name: f"{name}Response" for name in QUERIES
        }
        context = {"address": request.build_absolute_uri(request.path), "operations": operations}
        return render(request, "offers/emarket.wsdl", context, XML)
    if (signed_in := _signed_in(request)) is None:
        message = "Send a valid API token: as `Authorization: Token …`, or as the password of HTTP Basic."
        challenge = {"WWW-Authenticate": 'Basic realm="eMarket"'}
        return HttpResponse(
            soap.fault([Problem("not_authenticated", message)]),
            XML,
            HTTPStatus.UNAUTHORIZED,
            headers=challenge,
        )
    try:
        return HttpResponse(_answer(request, *signed_in), XML)
    except Refusal as refusal:
        # SOAP 1.1 sends every fault with this status, even one that is the sender's.
        return HttpResponse(soap.fault(refusal.problems), XML, HTTPStatus.INTERNAL_SERVER_ERROR)


def _signed_in(request: PortalRequest) -> tuple[User, Any] | None:
    scheme, _, credentials = request.headers.get("Authorization", "").partition(" ")
    with suppress(ValueError, APIException):
        if scheme.lower() == "basic":
            return TokenAuthentication().authenticate_credentials(b64decode(credentials).partition(b":")[2])
        if scheme.lower() == "token":
            return TokenAuthentication().authenticate_credentials(credentials.strip().encode())
    return None


def _answer(request: PortalRequest, user: User, token: Any) -> str:
    try:
        message = soap.open_envelope(request.body)
    except RequestDataTooBig:
        raise soap.malformed("The message is too large. Split it into several.") from None
    name, actor = soap.name_of(message), Actor(user, Channel.EMARKET)
    resources = _resources(user, message.get("party"))
    if name in QUERIES:
        return soap.envelope(QUERIES[name](message, resources))
    if name not in SUBMISSIONS:
        known = ", ".join([*SUBMISSIONS, *QUERIES])
        raise soap.malformed(
            f"There is no message {name[:100]}. In the namespace {soap.MESSAGES} there are {known}."
        )
    if token.record.is_read_only:
        raise NotAllowed.because("read_only_token", "This token is read-only.")
    actor.require(Permission.TRADE)
    return answer_once(
        actor,
        request.headers.get("Idempotency-Key"),
        sha256(request.body).hexdigest(),
        lambda: soap.envelope(submit_message(actor, message, resources, request.now)),
    )


def _resources(user: User, party: str | None) -> dict[int, Resource]:
    """By asset ID. `party` is a participant's code, name or number, and narrows what staff see."""
    rows = Resource.objects.select_related("lead_participant").prefetch_related("market", "audited_limits")
    if party and user.participant and not _is_party(user.participant, party):
        message = (
            f"You may act only for your own participant. Give the party {user.participant.code}, or none."
        )
        raise NotAllowed.because("not_allowed", message)
    return {
        each.asset_id: each
        for each in visible_to(user, rows)
        if not party or _is_party(each.lead_participant, party)
    }


def _is_party(participant: Participant, party: str) -> bool:
    return party.casefold() in (participant.code.casefold(), participant.name.casefold(), str(participant.pk))
