"""Allauth makes these changes itself, and its signals are the way to get them into the change log."""

from typing import Any

from allauth.account.signals import password_changed, password_reset
from allauth.mfa.models import Authenticator
from allauth.mfa.signals import authenticator_added, authenticator_removed, authenticator_reset
from django.dispatch import Signal, receiver
from django.utils import timezone

from core.actor import Actor
from core.models import Channel, User
from core.services import changes

_EVENTS = {
    (password_changed, None): ("user.password_changed", "changed their password"),
    (password_reset, None): ("user.password_reset", "reset their password by email"),
    (authenticator_added, Authenticator.Type.TOTP): ("second_factor.added", "set up a second factor"),
    (authenticator_removed, Authenticator.Type.TOTP): (
        "second_factor.removed",
        "removed their second factor",
    ),
    (authenticator_reset, Authenticator.Type.RECOVERY_CODES): (
        "second_factor.codes",
        "made new recovery codes",
    ),
}


@receiver([signal for signal, _ in _EVENTS])
def record(signal: Signal, user: User, authenticator: Authenticator | None = None, **_: Any) -> None:
    if event := _EVENTS.get((signal, authenticator.type if authenticator else None)):
        action, deed = event
        actor = Actor(user, Channel.WEB)
        changes.record(
            actor, action, f"{user} {deed}.", participant_id=user.participant_id, now=timezone.now()
        )
