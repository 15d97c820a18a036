"""Reading the body of a PATCH."""

from typing import Any

from rest_framework import serializers

from core.api.base import Routes
from rules.errors import InvalidInput, Problem


def read_partly(routes: Routes, serializer: type[serializers.Serializer]) -> Any:
    """The fields that were sent. One that this route cannot change is refused, and never passed over."""
    reader = serializer(data=routes.request.data, partial=True, context=routes.get_serializer_context())
    reader.is_valid(raise_exception=True)
    writable = [name for name, field in reader.fields.items() if not field.read_only]
    message = f"This route changes only {', '.join(writable)}."
    InvalidInput.raise_for(
        Problem("not_changeable", message, name) for name in reader.initial_data if name not in writable
    )
    return reader.validated_data
