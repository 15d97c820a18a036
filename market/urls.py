from django.urls import path

from market.views import awards, prices, requirements, schedules, selection, steering

urlpatterns = [
    path("requirements/", requirements.requirements, name="requirements"),
    path("requirements/override/", requirements.override, name="override-requirement"),
    path("requirements/share/", requirements.share, name="requirement-share"),
    path("requirements/schedules/", schedules.schedules, name="schedules"),
    path("requirements/schedules/new/", schedules.new_schedule, name="new-schedule"),
    path("requirements/schedules/<int:pk>/", schedules.schedule, name="schedule"),
    path("requirements/schedules/<int:pk>/edit/", schedules.edit, name="edit-schedule"),
    path("requirements/schedules/<int:pk>/publish/", schedules.publish, name="publish-schedule"),
    path("requirements/schedules/<int:pk>/discard/", schedules.discard, name="discard-schedule"),
    path("prices/", prices.prices, name="prices"),
    path("prices/history/", prices.history, name="price-history"),
    path("prices/correct/", prices.correct, name="correct-prices"),
    path("selections/", selection.selections, name="selections"),
    path("selections/finalize/", selection.finalize, name="finalize-prices"),
    path("selections/steering/", steering.steering, name="steering"),
    path("selections/steering/<int:pk>/withdraw/", steering.withdraw, name="withdraw-instruction"),
    path("selections/forecast/", steering.forecast, name="forecast"),
    path("selections/settings/", steering.settings, name="selection-settings"),
    path("selections/<int:pk>/", selection.selection, name="selection"),
    path("selections/<int:pk>/rerun/", selection.rerun, name="rerun-selection"),
    path("selections/<int:pk>/replay/", selection.replay, name="replay-selection"),
    path("selections/<int:pk>/replacement/", selection.replace, name="add-replacement"),
    path("resources/<int:pk>/awards/", awards.resource_awards, name="resource-awards"),
    path("resources/<int:pk>/awards/break-even/", awards.break_evens, name="break-evens"),
    path("resources/<int:pk>/awards/<hour:start>/", awards.award, name="award"),
]
