from django.urls import path

from offers import views

urlpatterns = [
    path("offers/", views.desk, name="offers"),
    path("offers/versions/<int:pk>/", views.version, name="offer-version"),
    path("resources/<int:pk>/offers/", views.next_offer, name="next-offer"),
    path("resources/<int:pk>/offers/<date:day>/", views.offer, name="offer"),
]
