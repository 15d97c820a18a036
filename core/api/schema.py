"""Adds the one error shape to every operation of the OpenAPI schema."""

from typing import Any

from drf_spectacular import openapi

from core.api.errors import ErrorsSerializer


class AutoSchema(openapi.AutoSchema):
    def _get_response_bodies(self, direction: Any = "response") -> dict[str, Any]:
        errors = self.resolve_serializer(ErrorsSerializer(), direction).ref
        refused = {
            "description": "Refused, with every reason.",
            "content": {"application/json": {"schema": errors}},
        }
        return {**super()._get_response_bodies(direction), "4XX": refused}
