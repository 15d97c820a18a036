from django.urls import path

from portal.imports import views

urlpatterns = [path("import/", views.upload, name="import")]
