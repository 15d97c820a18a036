from django.urls import path

from portal.security import views

urlpatterns = [
    path("", views.second_factors, name="second-factors"),
    path("users/<int:pk>/reset/", views.reset_second_factor, name="reset-second-factor"),
]
