from django.db.models import QuerySet

from core.models import Permission, User
from portal.imports.models import Upload


def uploads_for(user: User) -> QuerySet[Upload]:
    """A user's own uploads, or for the operator everyone's. A file may hold more than was meant for it."""
    uploads = Upload.objects.select_related("market", "user", "job")
    return uploads if user.can(Permission.READ_ALL) else uploads.filter(user=user)
