"""Requiring a second factor, and resetting one that was lost."""

from collections.abc import Collection
from datetime import datetime

from allauth.mfa.models import Authenticator
from django.contrib.auth import SESSION_KEY
from django.contrib.sessions.models import Session
from django.db import transaction

from core.actor import Actor
from core.models import Permission, Role, User
from core.services import changes
from portal.security.models import SecondFactorRule
from portal.security.queries import required_roles
from rules.errors import Conflict, NotAllowed


@transaction.atomic
def require_second_factor(actor: Actor, roles: Collection[str], *, now: datetime) -> None:
    """Require it of these roles, and of no others. It applies to open sessions too."""
    actor.require(Permission.OPERATE)
    wanted = [role for role in Role if role in roles]
    if wanted == required_roles():
        return
    SecondFactorRule.objects.exclude(role__in=wanted).delete()
    SecondFactorRule.objects.bulk_create(
        [SecondFactorRule(role=role) for role in wanted], ignore_conflicts=True
    )
    names = ", ".join(role.label for role in wanted) or "no role"
    changes.record(actor, "second_factor.required", f"Required a second factor of: {names}.", now=now)


@transaction.atomic
def reset_second_factor(actor: Actor, user: User, *, now: datetime) -> None:
    """Remove a user's authenticator and recovery codes, and end any session left on the lost device."""
    actor.require(Permission.OPERATE)
    if actor.user == user:
        raise NotAllowed.because("own_second_factor", "Another staff user must reset your second factor.")
    removed, _ = Authenticator.objects.filter(user=user).delete()
    if not removed:
        raise Conflict.because("no_second_factor", f"{user} has no second factor to reset.")
    for session in Session.objects.filter(expire_date__gt=now):
        if session.get_decoded().get(SESSION_KEY) == str(user.pk):
            session.delete()
    summary = f"Reset the second factor of {user}."
    changes.record(actor, "second_factor.reset", summary, participant_id=user.participant_id, now=now)
