"""A bearer token, or the admin's login for pages that call the API; then the role's rights."""

from typing import Any

from django.contrib.auth.models import AnonymousUser
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied
from rest_framework.permissions import BasePermission
from rest_framework.request import Request

from core.access import Access, access_of
from core.models import Token
from core.tokens import find_token
from web.rate_limits import count_stranger


def access_by(token: Token) -> Access:
    return Access(token.authority, token.role, str(token))


class BearerToken(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[Any, Any] | None:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        if not scheme:
            return None
        if scheme.lower() != "bearer":
            raise AuthenticationFailed("Send the header `Authorization: Bearer TOKEN`.")
        token = find_token(secret.strip())
        if token is None:
            count_stranger(request)
            raise AuthenticationFailed("The token is unknown, expired or revoked.")
        request._request.access = access_by(token)  # type: ignore[attr-defined]
        return AnonymousUser(), token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class BearerScheme(OpenApiAuthenticationExtension):
    target_class = BearerToken
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}


class HasRole(BasePermission):
    def has_permission(self, request: Request, view: Any) -> bool:
        access = access_of(request)
        if access is None:
            return False
        needed = view.needed_role()
        if not access.may(needed):
            raise PermissionDenied(f"This needs the role {needed}; you have {access.role}.")
        return True
