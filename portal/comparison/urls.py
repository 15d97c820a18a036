from django.urls import path

from portal.comparison import views

urlpatterns = [
    path("comparisons/", views.comparisons, name="comparisons"),
    path("comparisons/<int:pk>/", views.comparison, name="comparison"),
    path("comparisons/<int:pk>/hours/<hour:start>/", views.hour, name="compared-hour"),
    path("comparisons/<int:pk>/resources/<int:resource_id>/", views.resource, name="compared-resource"),
]
