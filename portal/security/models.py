from django.db import models

from core.audience import OPERATOR_ONLY
from core.models import Role


class SecondFactorRule(models.Model):
    """Users of this role must have a second factor."""

    audience = OPERATOR_ONLY

    role = models.CharField(max_length=20, choices=Role, unique=True)

    def __str__(self) -> str:
        return self.get_role_display()
