from django.urls import path

from market.views import prices, requirements, selection

urlpatterns = [
    path("requirements/", requirements.requirements, name="requirements"),
    path("requirements/override/", requirements.override, name="override-requirement"),
    path("prices/", prices.prices, name="prices"),
    path("selections/", selection.selections, name="selections"),
    path("selections/<int:pk>/", selection.selection, name="selection"),
    path("resources/<int:pk>/awards/", selection.resource_awards, name="resource-awards"),
]
