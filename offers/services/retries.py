"""Making a request safe to send twice."""

import json
from collections.abc import Callable
from hashlib import sha256
from typing import Any

from core.actor import Actor
from core.models import User
from offers.models import IdempotencyKey
from offers.services.turns import transaction_in_turn
from rules.errors import Conflict, InvalidInput

MAX_KEY_LENGTH = 200


def digest_of(request: object) -> str:
    """The same for two requests that differ only in the order of their keys."""
    return sha256(json.dumps(request, sort_keys=True, default=str).encode()).hexdigest()


def answer_once(actor: Actor, key: str | None, request: object, answer: Callable[[], Any]) -> Any:
    """Call `answer`, which does the work and returns JSON, unless this user's key already has an answer.

    A refusal saves nothing and does not use the key up, so the request can be corrected and sent again.
    """
    if key is None or actor.user is None:
        return answer()
    if not (0 < len(key) <= MAX_KEY_LENGTH and key.isprintable()):
        message = f"An idempotency key is 1 to {MAX_KEY_LENGTH} printable characters, such as a UUID."
        raise InvalidInput.because("bad_idempotency_key", message)
    digest = digest_of(request)
    with transaction_in_turn():
        # A retry that overtakes the first try waits here, and then finds its answer.
        User.objects.select_for_update(no_key=True).get(pk=actor.user.pk)
        keys = IdempotencyKey.objects
        kept = keys.filter(user=actor.user, key=key).first()
        kept = kept or keys.create(user=actor.user, key=key, request_digest=digest, answer=answer())
    if kept.request_digest != digest:
        message = "This idempotency key was used for a different request. Give each request a key of its own."
        raise Conflict.because("idempotency_key_reused", message)
    return kept.answer
