"""API tokens: Knox checks the hash, and the portal's record says whether the token may write."""

from typing import Any

from drf_spectacular.extensions import OpenApiAuthenticationExtension
from knox import auth
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request


class TokenAuthentication(auth.TokenAuthentication):
    def authenticate(self, request: Request) -> Any:
        found = super().authenticate(request)
        if found and request.method not in SAFE_METHODS and found[1].record.is_read_only:
            raise PermissionDenied("This token is read-only.", "read_only_token")
        return found

    def authenticate_credentials(self, token: bytes) -> Any:
        if not token.isascii():
            raise AuthenticationFailed("Invalid token.")
        return super().authenticate_credentials(token)


class TokenScheme(OpenApiAuthenticationExtension):
    target_class = TokenAuthentication
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        description = "The word `Token`, a space, and a token from the API tokens page."
        return {"type": "apiKey", "in": "header", "name": "Authorization", "description": description}
