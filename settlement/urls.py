from django.urls import path

from settlement.documents import EXTENSIONS
from settlement.views import analysis, disputes, inputs, settling, shadow, statements

urlpatterns = [
    path("statements/", statements.statements, name="statements"),
    path("statements/<int:pk>/", statements.statement, name="statement"),
    *(
        path(
            f"statements/<int:pk>/{each}/",
            statements.statement_file,
            {"extension": each},
            f"statement-{each}",
        )
        for each in EXTENSIONS
    ),
    path("statements/lines/<int:pk>/", statements.line, name="statement-line"),
    path("statements/months/", statements.monthly_statements, name="monthly-statements"),
    path("statements/months/<int:pk>/", statements.monthly_statement, name="monthly-statement"),
    *(
        path(
            f"statements/months/<int:pk>/{each}/",
            statements.monthly_file,
            {"extension": each},
            f"monthly-statement-{each}",
        )
        for each in EXTENSIONS
    ),
    path("statements/disputes/", disputes.disputes, name="disputes"),
    path("statements/disputes/<int:pk>/", disputes.dispute, name="dispute"),
    path("statements/disputes/<int:pk>/withdraw/", disputes.withdraw, name="withdraw-dispute"),
    path("statements/revenue/", analysis.revenue, name="revenue"),
    path("statements/differences/", analysis.differences, name="differences"),
    path("statements/loads/", inputs.loads, name="loads"),
    path("statements/reserves/", inputs.reserves, name="reserve-awards"),
    path("settlements/", settling.settlements, name="settlements"),
    path("settlements/<int:pk>/", settling.settlement, name="settlement"),
    path("settlements/issue-month/", settling.issue, name="issue-month"),
    path("settlements/days/<date:day>/", settling.day, name="settlement-day"),
    path("settlements/days/<date:day>/rulings/<int:pk>/", settling.ruling, name="ruling"),
    path("settlements/shadow/", shadow.guide, name="shadow"),
    path("settlements/shadow/resources/", shadow.add_resource, name="shadow-resource"),
    path("settlements/shadow/resources/<int:pk>/", shadow.change_offer, name="shadow-offer"),
]
