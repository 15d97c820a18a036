from django.db import models

from core.audience import participant_at
from core.models import Market, User


class Upload(models.Model):
    """A file that waits to be imported. It is in the database so that any worker can read it."""

    audience = participant_at("user__participant")

    market = models.ForeignKey(Market, models.PROTECT, related_name="+")
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    name = models.CharField(max_length=255)
    content = models.BinaryField()
    uploaded_at = models.DateTimeField()

    def __str__(self) -> str:
        return self.name
