"""API tokens. A token acts as its user, and never has more rights than whoever made it."""

from datetime import datetime

from django.db import transaction
from django.db.models import Q
from knox.models import AuthToken

from core.actor import Actor
from core.models import ApiToken, Permission, User
from core.services import changes
from core.services.managers import require_manager
from core.services.saving import save_valid
from rules.errors import InvalidInput, NotAllowed


@transaction.atomic
def create_token(
    actor: Actor,
    user: User,
    *,
    name: str,
    expires_at: datetime | None = None,
    is_read_only: bool = False,
    made_with: ApiToken | None = None,
    now: datetime,
) -> tuple[ApiToken, str]:
    """The token's record and its secret. Only a hash is stored, so the secret cannot be shown again.

    `made_with` is the token that the request came with, which the new one may not outlive.
    """
    user = _locked_holder(actor, user)
    if expires_at is not None and expires_at <= now:
        raise InvalidInput.because(
            "in_the_past", "The token would have expired already. Choose a later time.", "expires_at"
        )
    if made_with and (latest := made_with.expires_at):
        if expires_at and expires_at > latest:
            message = f"It cannot outlive the token that you are using, which ends at {latest.isoformat()}."
            raise InvalidInput.because("outlives_maker", message, "expires_at")
        expires_at = expires_at or latest
    stored, secret = AuthToken.objects.create(user, expiry=expires_at - now if expires_at else None)
    token = save_valid(
        ApiToken(
            user=user,
            created_by=actor.user,
            name=name,
            secret=stored,
            is_read_only=is_read_only,
            created_at=now,
            expires_at=expires_at,
        )
    )
    summary = f"Created the API token “{name}” for {user}."
    changes.record(actor, "token.created", summary, participant_id=user.participant_id, now=now)
    return token, secret


@transaction.atomic
def revoke_token(actor: Actor, token: ApiToken, *, now: datetime) -> None:
    if actor.user != token.user:
        require_manager(actor, token.user.participant_id)
    _revoke(actor, token, now)


def revoke_all_known_to(actor: Actor, user: User, *, now: datetime) -> None:
    """End the tokens that act as a user, and those that the user made for others and so has seen."""
    require_manager(actor, user.participant_id)
    known = ApiToken.objects.filter(Q(user=user) | Q(created_by=user), revoked_at=None)
    for token in known.select_related("user"):
        _revoke(actor, token, now)


def _revoke(actor: Actor, token: ApiToken, now: datetime) -> None:
    if ApiToken.objects.filter(pk=token.pk, revoked_at=None).update(revoked_at=now):
        AuthToken.objects.filter(record=token).delete()
        summary = f"Revoked the API token “{token}” of {token.user}."
        changes.record(actor, "token.revoked", summary, participant_id=token.user.participant_id, now=now)


def _locked_holder(actor: Actor, user: User) -> User:
    """The user as stored now. The locks keep a token from slipping past a switching off or a new role."""
    maker_id = actor.user.pk if actor.user else None
    stored = User.objects.select_for_update(no_key=True).order_by("pk").in_bulk({user.pk, maker_id} - {None})
    user = stored[user.pk]
    if maker_id not in (None, user.pk):
        # Staff may not trade or monitor, so a token that they made for another role would be a way to.
        if user.participant_id is None or actor.can(Permission.OPERATE):
            raise NotAllowed.because("not_allowed", "You may make a token only for yourself.")
        Actor(stored[maker_id], actor.channel).require_for(user.participant_id, Permission.MANAGE_PARTICIPANT)
    if not user.is_active:
        raise InvalidInput.because("switched_off", f"{user} is switched off, so can have no token.", "user")
    return user
