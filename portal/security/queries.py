from allauth.mfa.models import Authenticator
from django.db.models import Exists, OuterRef, QuerySet

from core.models import Role, User
from portal.security.models import SecondFactorRule


def required_roles() -> list[Role]:
    stored = set(SecondFactorRule.objects.values_list("role", flat=True))
    return [role for role in Role if role in stored]


def users_with_second_factors() -> QuerySet[User]:
    """Every user, with `has_second_factor` and `is_required`."""
    return User.objects.select_related("participant").annotate(
        has_second_factor=Exists(
            Authenticator.objects.filter(user=OuterRef("pk"), type=Authenticator.Type.TOTP)
        ),
        is_required=Exists(SecondFactorRule.objects.filter(role=OuterRef("role"))),
    )


def lacks_required_second_factor(user: User) -> bool:
    app = Authenticator.objects.filter(user=user, type=Authenticator.Type.TOTP)
    return SecondFactorRule.objects.filter(~Exists(app), role=user.role).exists()
