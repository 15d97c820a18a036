"""Participants and their users."""

from datetime import datetime

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.db import transaction

from core.actor import Actor
from core.models import Participant, Permission, Role, User
from core.models.accounts import PARTICIPANT_ROLES
from core.services import changes
from core.services.managers import require_manager
from core.services.saving import assign, problems_in, save_valid, taken
from core.services.tokens import create_token, revoke_all_known_to, revoke_token
from rules.errors import Conflict, InvalidInput, NotAllowed, Problem

__all__ = [
    "change_participant",
    "change_user",
    "create_participant",
    "create_token",
    "create_user",
    "revoke_token",
    "set_password",
]


@transaction.atomic
def create_participant(actor: Actor, *, name: str, code: str, now: datetime) -> Participant:
    actor.require(Permission.OPERATE)
    participant = _save_participant(Participant(name=name, code=code))
    changes.record(actor, "participant.created", f"Added {name}.", participant_id=participant.pk, now=now)
    return participant


@transaction.atomic
def change_participant(
    actor: Actor, participant: Participant, *, name: str | None = None, code: str | None = None, now: datetime
) -> Participant:
    actor.require(Permission.OPERATE)
    participant = Participant.objects.select_for_update(no_key=True).get(pk=participant.pk)
    if changed := assign(participant, _given(name=name, code=code)):
        _save_participant(participant)
        summary = f"{participant}: changed {'; '.join(changed.values())}."
        changes.record(actor, "participant.changed", summary, participant_id=participant.pk, now=now)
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
    user = User(username=User.normalize_username(username), role=role, participant=participant, email=email)
    require_manager(actor, user.participant_id)
    InvalidInput.raise_for(
        [
            *taken(user, "username", User.objects.all(), "That username is taken. Choose another."),
            *_role_problems(user),
            *_password_problems(user, password),
        ]
    )
    user.set_password(password)
    save_valid(user)
    summary = f"Added the user {username} as {Role(role).label}."
    changes.record(actor, "user.created", summary, participant_id=user.participant_id, now=now)
    return user


@transaction.atomic
def change_user(
    actor: Actor,
    user: User,
    *,
    role: str | None = None,
    email: str | None = None,
    is_active: bool | None = None,
    now: datetime,
) -> User:
    """Change what is given. A new role or switching off ends every token that the user has or has made."""
    require_manager(actor, user.participant_id)
    # Locking all the colleagues keeps two administrators from removing each other at once.
    colleagues = User.objects.filter(participant=user.participant_id).select_for_update(no_key=True)
    others = colleagues.order_by("pk").in_bulk()
    user = others.pop(user.pk)
    was_manager = _is_manager(user)
    changed = assign(user, _given(role=role, email=email, is_active=is_active))
    if not changed:
        return user
    InvalidInput.raise_for(_role_problems(user))
    if was_manager and not any(map(_is_manager, [user, *others.values()])):
        who = f"administrator of {user.participant}" if user.participant else "staff user"
        message = f"{user} is the last {who}. Give somebody else that role first."
        raise Conflict.because("last_manager", message, "role" if "role" in changed else "is_active")
    switched_off = "is_active" in changed and not user.is_active
    user.times_switched_off += switched_off
    save_valid(user)
    if switched_off or "role" in changed:
        revoke_all_known_to(actor, user, now=now)
    summary = f"The user {user}: changed {'; '.join(changed.values())}."
    changes.record(actor, "user.changed", summary, participant_id=user.participant_id, now=now)
    return user


@transaction.atomic
def set_password(actor: Actor, user: User, *, password: str, now: datetime) -> None:
    """Give somebody else a new password, which ends their sessions."""
    require_manager(actor, user.participant_id)
    if actor.user == user:
        message = "Change your own password on its page, which asks for the present one."
        raise NotAllowed.because("own_password", message)
    InvalidInput.raise_for(_password_problems(user, password))
    user.set_password(password)
    user.save(update_fields=["password"])
    summary = f"Set a new password for {user}."
    changes.record(actor, "user.password_set", summary, participant_id=user.participant_id, now=now)


def _save_participant(participant: Participant) -> Participant:
    InvalidInput.raise_for(
        problem
        for field in ("name", "code")
        for problem in taken(
            participant, field, Participant.objects.all(), f"A participant has that {field}."
        )
    )
    return save_valid(participant)


def _is_manager(user: User) -> bool:
    return user.can(Permission.MANAGE_PARTICIPANT) or user.can(Permission.OPERATE)


def _role_problems(user: User) -> list[Problem]:
    if (user.role in PARTICIPANT_ROLES) == (user.participant_id is not None):
        return []
    message = "Traders, viewers and administrators belong to a participant. Staff and monitors do not."
    return [Problem("wrong_role", message, "role")]


def _password_problems(user: User, password: str) -> list[Problem]:
    try:
        validate_password(password, user)
    except ValidationError as error:
        return problems_in(error, "password")
    return []


def _given(**values: object) -> dict[str, object]:
    return {name: value for name, value in values.items() if value is not None}
