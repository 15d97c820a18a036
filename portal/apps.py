from importlib import import_module

from django.apps import AppConfig

from portal.celery import app


class PortalConfig(AppConfig):
    name = "portal"

    def ready(self) -> None:
        # Celery's current app is per thread, and requests and embedded jobs run on threads of their own.
        app.set_default()
        import_module("portal.operations.logs").name_requests_and_jobs()
