from django.urls import path

from core.views import jobs, records, resources, tokens

urlpatterns = [
    path("resources/", resources.resource_list, name="resources"),
    path("resources/<int:pk>/details/", resources.resource_details, name="resource-details"),
    path("jobs/", jobs.job_list, name="jobs"),
    path("jobs/<int:pk>/", jobs.job_detail, name="job"),
    path("jobs/<int:pk>/retry/", jobs.retry_job, name="retry-job"),
    path("notices/", records.notice_list, name="notices"),
    path("notices/<int:pk>/dismiss/", records.dismiss_notice, name="dismiss-notice"),
    path("changes/", records.change_list, name="changes"),
    path("tokens/", tokens.token_list, name="tokens"),
    path("tokens/<int:pk>/revoke/", tokens.revoke_token, name="revoke-token"),
]
