from django.urls import path

from offers.emarket.endpoint import emarket
from offers.views import desk, energy, files, grid, history, ito

urlpatterns = [
    path("offers/", desk.desk, name="offers"),
    path("offers/upload/", files.upload, name="offer-upload"),
    path("offers/export/<slug:table>.<slug:extension>", files.export, name="offer-export"),
    path("offers/receipts/", history.receipts, name="receipts"),
    path("offers/receipts/<int:pk>/", history.receipt, name="receipt"),
    path("offers/versions/<int:pk>/", history.version, name="offer-version"),
    path("offers/ito/", ito.comparison, name="ito"),
    path("offers/ito/<int:pk>/", ito.query, name="ito-query"),
    path("resources/<int:pk>/offers/", grid.next_offer, name="next-offer"),
    path("resources/<int:pk>/offers/versions/", history.versions, name="offer-versions"),
    path("resources/<int:pk>/offers/energy/", energy.energy_offers, name="energy-offers"),
    path("resources/<int:pk>/offers/<date:day>/", grid.offer, name="offer"),
    path("resources/<int:pk>/offers/<date:day>/ask/", ito.ask, name="ask-ito"),
    path("resources/<int:pk>/offers/<hour:start>/status/", desk.set_status, name="offer-status"),
    path("emarket/", emarket, name="emarket"),
]
