from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView
from rest_framework.routers import DefaultRouter

import audits.api.routes
import core.api.routes
import market.api.routes
import offers.api.routes
import reserves.api.routes
import settlement.api
from portal import errors, views
from portal.comparison import api as comparison_api
from portal.imports import api as import_api
from portal.operations import health
from portal.security import api as security_api

router = DefaultRouter()
router.include_format_suffixes = False
for routes in (
    core.api.routes,
    offers.api.routes,
    market.api.routes,
    audits.api.routes,
    reserves.api.routes,
    settlement.api,
    comparison_api,
    import_api,
    security_api,
):
    router.registry.extend(routes.router.registry)

api_urls = [
    path("schema/", SpectacularAPIView.as_view(), name="schema"),
    path("docs/", SpectacularSwaggerSplitView.as_view(url_name="api:schema"), name="docs"),
    *router.urls,
]

urlpatterns = [
    path("", views.home, name="home"),
    path("markets/others/", views.other_markets, name="other-markets"),
    *health.urlpatterns,
    path("security/", include("portal.security.urls")),
    path("", include("portal.imports.urls")),
    path("", include("portal.comparison.urls")),
    path("accounts/", include("portal.sign_in")),
    path("api/v1/", include((api_urls, "api"))),
    path("", include("core.urls")),
    path("", include("offers.urls")),
    path("", include("market.urls")),
    path("", include("audits.urls")),
    path("", include("reserves.urls")),
    path("", include("settlement.urls")),
]

handler400 = errors.bad_request
handler403 = errors.forbidden
handler404 = errors.not_found
handler500 = health.server_error
