from importlib import import_module

from django.apps import AppConfig
from django.db.models.signals import post_migrate


class SecurityConfig(AppConfig):
    name = "portal.security"

    def ready(self) -> None:
        import_module("portal.security.receivers")
        post_migrate.connect(import_module("portal.security.append_only").guard, sender=self)
