"""Participants, their users and their API tokens."""

from datetime import datetime

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.db import transaction
from knox.models import AuthToken

from core.actor import Actor
from core.models import ApiToken, Participant, Permission, Role, User
from core.services import changes
from core.services.saving import problems_in, save_valid
from rules.errors import InvalidInput


@transaction.atomic
def create_participant(actor: Actor, *, name: str, code: str, now: datetime) -> Participant:
    actor.require(Permission.OPERATE)
    participant = save_valid(Participant(name=name, code=code))
    changes.record(actor, "participant.created", f"Added {name}.", participant_id=participant.pk, now=now)
    return participant


@transaction.atomic
def create_user(
    actor: Actor,
    *,
    username: str,
    password: str,
    role: Role,
    participant: Participant | None = None,
    email: str = "",
    now: datetime,
) -> User:
    user = User(username=username, role=role, participant=participant, email=email)
    _require_manager(actor, user)
    try:
        validate_password(password, user)
    except ValidationError as error:
        raise InvalidInput(problems_in(error, "password")) from error
    user.set_password(password)
    save_valid(user)
    summary = f"Added the user {username} as {Role(role).label}."
    changes.record(actor, "user.created", summary, participant_id=user.participant_id, now=now)
    return user


@transaction.atomic
def create_token(
    actor: Actor,
    user: User,
    *,
    name: str,
    expires_at: datetime | None = None,
    is_read_only: bool = False,
    now: datetime,
) -> tuple[ApiToken, str]:
    """The token's record and its secret. Only a hash is stored, so the secret cannot be shown again."""
    if actor.user != user:
        _require_manager(actor, user)
    if expires_at is not None and expires_at <= now:
        raise InvalidInput.because("in_the_past", "The expiry must be in the future.", "expires_at")
    stored, secret = AuthToken.objects.create(user, expiry=expires_at - now if expires_at else None)
    token = save_valid(
        ApiToken(
            user=user,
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
        _require_manager(actor, token.user)
    if ApiToken.objects.filter(pk=token.pk, revoked_at=None).update(revoked_at=now):
        AuthToken.objects.filter(record=token).delete()
        summary = f"Revoked the API token “{token}” of {token.user}."
        changes.record(actor, "token.revoked", summary, participant_id=token.user.participant_id, now=now)


def _require_manager(actor: Actor, user: User) -> None:
    """Staff manage anyone, and a participant's administrator manages that participant's users."""
    if user.participant_id is None:
        actor.require(Permission.OPERATE)
    elif not actor.can(Permission.OPERATE):
        actor.require_for(user.participant_id, Permission.MANAGE_PARTICIPANT)
