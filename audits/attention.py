from collections.abc import Iterator

from django.urls import reverse

from audits.models import AuditTest
from core import formats
from core.models import Permission
from core.web.attention import Item
from core.web.request import PortalRequest


def items(request: PortalRequest) -> Iterator[Item]:
    pending = AuditTest.objects.filter(resource__market=request.market, status=AuditTest.Status.PENDING)
    if request.user.can(Permission.OPERATE) and (count := pending.count()):
        title = f"{formats.count(count, 'audit test')} to review"
        yield Item("warning", title, "Only accepted tests count toward a rating.", reverse("audits"))
