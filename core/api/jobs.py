import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import JobSerializer, ReadRoutes
from core.models import Job
from core.services import jobs


class JobFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("market__slug")
    status = django_filters.ChoiceFilter(choices=Job.Status.choices)


class JobRoutes(ReadRoutes):
    """Background work. Poll a job until its status is `succeeded` or `failed`."""

    queryset = Job.objects.select_related("market")
    serializer_class = JobSerializer
    filterset_class = JobFilters

    @extend_schema(request=None, responses={202: JobSerializer})
    @action(detail=True, methods=["post"])
    def retry(self, request: Request, pk: str) -> Response:
        """Run a failed job again."""
        return self.accepted(jobs.retry(self.actor, self.get_object(), now=self.now))
