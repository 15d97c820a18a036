from django.urls import include, path

from core.views import (
    accounts,
    decisions,
    jobs,
    markets,
    parameters,
    records,
    registration,
    resources,
    tokens,
)

_details = [
    path("", resources.resource_details, name="resource-details"),
    path("edit/", registration.amend_resource, name="amend-resource"),
    path("owners/", registration.set_owners, name="set-owners"),
    path("sub-resources/", registration.set_sub_resources, name="set-sub-resources"),
    path("dispatch-method/", registration.change_dispatch_method, name="change-dispatch-method"),
    path("resubmit/", registration.resubmit_resource, name="resubmit-resource"),
    path("checklist/", decisions.record_checklist, name="record-checklist"),
    path("approve/", decisions.approve_resource, name="approve-resource"),
    path("reject/", decisions.reject_resource, name="reject-resource"),
    path("factors/", decisions.set_factors, name="edit-factors"),
    path("exclusion/", decisions.set_exclusion, name="set-exclusion"),
]

urlpatterns = [
    path("resources/", resources.resource_list, name="resources"),
    path("resources/new/", registration.register_resource, name="register-resource"),
    path("resources/<int:pk>/details/", include(_details)),
    path("users/", accounts.user_list, name="users"),
    path("users/new/", accounts.add_user, name="add-user"),
    path("users/<int:pk>/", accounts.edit_user, name="user"),
    path("users/<int:pk>/password/", accounts.set_password, name="set-password"),
    path("participants/", accounts.participant_list, name="participants"),
    path("participants/new/", accounts.add_participant, name="add-participant"),
    path("participants/<int:pk>/", accounts.edit_participant, name="participant"),
    path("markets/", markets.market_list, name="markets"),
    path("markets/new/", markets.add_market, name="add-market"),
    path("markets/<int:pk>/", markets.edit_market, name="edit-market"),
    path("parameters/", parameters.parameters, name="parameters"),
    path("parameters/publish/", parameters.publish, name="publish-parameters"),
    path("jobs/", jobs.job_list, name="jobs"),
    path("jobs/<int:pk>/", jobs.job_detail, name="job"),
    path("jobs/<int:pk>/retry/", jobs.retry_job, name="retry-job"),
    path("notices/", records.notice_list, name="notices"),
    path("notices/<int:pk>/dismiss/", records.dismiss_notice, name="dismiss-notice"),
    path("changes/", records.change_list, name="changes"),
    path("tokens/", tokens.token_list, name="tokens"),
    path("tokens/<int:pk>/revoke/", tokens.revoke_token, name="revoke-token"),
]
