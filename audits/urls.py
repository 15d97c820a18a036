from django.urls import path

from audits.views import audits, history, qualification, scores, study

urlpatterns = [
    path("scores/", scores.scores, name="scores"),
    path("scores/study/", study.agc_study, name="agc-study"),
    path("resources/<int:pk>/", scores.performance, name="resource"),
    path("resources/<int:pk>/hours/<hour:start>/", scores.performance, name="resource-hour"),
    path("resources/<int:pk>/calendar/", scores.calendar, name="resource-calendar"),
    path("resources/<int:pk>/calendar/pdf/", scores.month_pdf, name="resource-month-pdf"),
    path("resources/<int:pk>/history/", history.history, name="resource-history"),
    path("resources/<int:pk>/advice/", scores.offer_advice, name="resource-advice"),
    path("resources/<int:pk>/qualification/", qualification.qualification, name="resource-qualification"),
    path("resources/<int:pk>/audits/", audits.resource_audits, name="resource-audits"),
    path("resources/<int:pk>/audits/issue/", audits.issue, name="issue-audit-report"),
    path("audits/", audits.audits, name="audits"),
    path("audits/queue/", audits.queue, name="audit-queue"),
    path("audits/qualification/", qualification.fleet, name="qualifications"),
    path("audits/instructed/<int:pk>/cancel/", audits.cancel_instructed, name="cancel-instructed-test"),
    path("audits/tests/<int:pk>/", audits.audit_test, name="audit-test"),
    path("audits/tests/<int:pk>/data/", audits.test_data, name="audit-test-data"),
    path("audits/reports/<int:pk>/", audits.audit_report, name="audit-report"),
    path("audits/reports/<int:pk>/pdf/", audits.report_pdf, name="audit-report-pdf"),
    path("audits/reports/<int:pk>/data/", audits.report_data, name="audit-report-data"),
]
