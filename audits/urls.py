from django.urls import path

from audits.views import audits, scores

urlpatterns = [
    path("scores/", scores.scores, name="scores"),
    path("resources/<int:pk>/", scores.performance, name="resource"),
    path("resources/<int:pk>/hours/<hour:start>/", scores.performance, name="resource-hour"),
    path("resources/<int:pk>/audits/", audits.resource_audits, name="resource-audits"),
    path("resources/<int:pk>/audits/issue/", audits.issue, name="issue-audit-report"),
    path("audits/", audits.audits, name="audits"),
    path("audits/tests/<int:pk>/", audits.audit_test, name="audit-test"),
    path("audits/reports/<int:pk>/", audits.audit_report, name="audit-report"),
    path("audits/reports/<int:pk>/pdf/", audits.report_pdf, name="audit-report-pdf"),
]
