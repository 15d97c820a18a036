"""What the OpenAPI schema says of every operation: its name, its replies and the one error shape."""

from http import HTTPStatus
from threading import Lock
from typing import Any

from drf_spectacular import generators, openapi
from drf_spectacular.plumbing import get_doc

from core.api.errors import ErrorsSerializer

_FAILURES = {
    "4XX": "Refused, with every reason.",
    "5XX": "The portal could not do it. After a 503, try again.",
}
_JOB_LOCATION = {"description": "The job to poll.", "required": True, "schema": {"type": "string"}}


class SchemaGenerator(generators.SchemaGenerator):
    """The schema takes seconds to work out and anyone may ask for it, so the one that is served is kept.

    The lock is there because drf-spectacular loads its extensions in a way that threads cannot share.
    """

    _generating = Lock()
    _served: dict[str, Any] = {}

    def get_schema(self, request: Any = None, public: bool = False) -> Any:
        with self._generating:
            if request is None:
                return super().get_schema(request, public)
            if not self._served:
                self._served.update(super().get_schema(request, public=True))
            return self._served


class AutoSchema(openapi.AutoSchema):
    def get_operation_id(self) -> str:
        """The collection and the method that serves it, as in `offers_list` and `offers_resubmit`."""
        action = "update" if self._action == "partial_update" else self._action
        return f"{self._tokenize_path()[0].replace('-', '_')}_{action}"

    def get_description(self) -> str:  # type: ignore[override]
        is_inherited = self._action == "retrieve" and not get_doc(getattr(self.view, self._action))
        return (
            f"Fetch one by its id. {super().get_description()}" if is_inherited else super().get_description()
        )

    def _resolve_path_parameters(self, variables: Any) -> list[Any]:
        """An id is a number, as it is in replies. The pattern in its URL would make it a string."""
        return [
            each | {"schema": {"type": "integer", "format": "int64"}} if each["name"] == "id" else each
            for each in super()._resolve_path_parameters(variables)
        ]

    def get_filter_backends(self) -> list[Any]:
        """A write may reply with a list, but only a read is filtered or paged."""
        return super().get_filter_backends() if self.method == "GET" else []

    def _get_pagination_parameters(self) -> list[Any]:
        return super()._get_pagination_parameters() if self.method == "GET" else []

    @property
    def _action(self) -> str:
        return getattr(self.view, "action", self.method.lower())

    def _get_response_bodies(self, direction: Any = "response") -> dict[str, Any]:
        replies = super()._get_response_bodies(direction)
        for code, reply in replies.items():
            reply["description"] = reply["description"] or HTTPStatus(int(code)).phrase
        if "202" in replies:
            replies["202"]["headers"] = {"Location": _JOB_LOCATION}
        errors = self.resolve_serializer(ErrorsSerializer(), direction).ref
        return replies | {
            codes: {"description": description, "content": {"application/json": {"schema": errors}}}
            for codes, description in _FAILURES.items()
        }
