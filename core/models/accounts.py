from enum import StrEnum

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.db import models
from django.db.models import Q
from django.urls import reverse

from core.audience import participant_at


class Permission(StrEnum):
    """What a role may do. Each value completes the sentence "Your role may not …"."""

    TRADE = "submit offers or files for a participant"
    MANAGE_PARTICIPANT = "manage a participant's users, tokens or registrations"
    OPERATE = "operate the market"
    MONITOR = "query offers as the market monitor"
    READ_ALL = "read the whole market's data"


class Role(models.TextChoices):
    TRADER = "trader", "Participant trader"
    VIEWER = "viewer", "Participant viewer"
    ADMINISTRATOR = "administrator", "Participant administrator"
    STAFF = "staff", "ISO staff"
    MONITOR = "monitor", "Market monitor"


PARTICIPANT_ROLES = [Role.TRADER, Role.VIEWER, Role.ADMINISTRATOR]

PERMISSIONS: dict[str, set[Permission]] = {
    Role.TRADER: {Permission.TRADE},
    Role.VIEWER: set(),
    Role.ADMINISTRATOR: {Permission.TRADE, Permission.MANAGE_PARTICIPANT},
    Role.STAFF: {Permission.OPERATE, Permission.READ_ALL},
    Role.MONITOR: {Permission.MONITOR, Permission.READ_ALL},
}


class Participant(models.Model):
    """A company that offers or owns resources, or serves load."""

    audience = participant_at("id")

    name = models.CharField(max_length=120, unique=True)
    code = models.SlugField(max_length=20, unique=True, help_text="A short name, for files and documents.")

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("participant", args=[self.pk])


class User(AbstractBaseUser):
    """Someone who signs in. The role alone decides what they may do."""

    audience = participant_at("participant")

    username = models.CharField(max_length=150, unique=True, validators=[UnicodeUsernameValidator()])
    email = models.EmailField(blank=True)
    role = models.CharField(max_length=20, choices=Role)
    participant = models.ForeignKey(Participant, models.PROTECT, null=True, blank=True, related_name="users")
    is_active = models.BooleanField("switched on", default=True)
    times_switched_off = models.PositiveIntegerField(default=0, editable=False)

    objects = BaseUserManager["User"]()

    USERNAME_FIELD = "username"
    EMAIL_FIELD = "email"

    class Meta:
        ordering = ["username"]
        constraints = [
            models.CheckConstraint(
                name="only_participant_roles_have_a_participant",
                condition=Q(role__in=PARTICIPANT_ROLES, participant__isnull=False)
                | Q(role__in=[Role.STAFF, Role.MONITOR], participant__isnull=True),
                violation_error_message="A participant role needs a participant, and no other role has one.",
            )
        ]

    def get_absolute_url(self) -> str:
        return reverse("user", args=[self.pk])

    def get_session_auth_hash(self) -> str:
        """Differs after each switching off, so that switching on again revives no old session."""
        return f"{super().get_session_auth_hash()}:{self.times_switched_off}"

    def can(self, permission: Permission) -> bool:
        return self.is_active and permission in PERMISSIONS[self.role]


class ApiToken(models.Model):
    """The record of a token. Its hash lives in `secret`, which goes when it expires or is revoked."""

    audience = participant_at("user__participant")

    user = models.ForeignKey(User, models.PROTECT, related_name="api_tokens")
    created_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    name = models.CharField(max_length=80)
    secret = models.OneToOneField("knox.AuthToken", models.SET_NULL, null=True, related_name="record")
    is_read_only = models.BooleanField(default=False)
    created_at = models.DateTimeField()
    expires_at = models.DateTimeField(null=True, blank=True)
    revoked_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.name
