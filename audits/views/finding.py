from core.models import Resource
from core.web.pages import find
from core.web.request import PortalRequest


def find_resource(request: PortalRequest, pk: int) -> Resource:
    return find(request, Resource.objects.select_related("market", "lead_participant"), pk=pk)
