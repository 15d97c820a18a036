from django.apps import AppConfig
from django.urls import register_converter

from core.web.converters import DateConverter, HourConverter


class CoreConfig(AppConfig):
    name = "core"

    def ready(self) -> None:
        register_converter(DateConverter, "date")
        register_converter(HourConverter, "hour")
