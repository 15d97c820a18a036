from django.urls import path

from portal.imports import views

urlpatterns = [
    path("import/", views.import_file, name="import"),
    path("import/<int:pk>/", views.upload_detail, name="upload"),
    path("import/<int:pk>/discard/", views.discard_upload, name="discard-upload"),
    path("import/templates/<slug:kind>.<slug:extension>", views.template, name="import-template"),
]
