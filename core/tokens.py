"""Tokens for programs: making, finding and revoking them."""

import hashlib
import secrets
from copy import copy

from django.db.models import QuerySet
from django.utils import timezone

from core import prepared
from core.models import Token
from core.services import save

PREFIX_LENGTH = 11
_ROWS_AS_TEXT = (
    "SELECT t::text || a::text FROM core_token t JOIN core_authority a ON a.id = authority_id"
    " WHERE digest = $1::text"
)
_MOST_KNOWN = 10_000
_known: dict[str, tuple[bytes, Token]] = {}  # by digest: the rows as text, and as records


def issue_token(token: Token) -> str:
    """Store the token and return its secret, which cannot be read again."""
    secret = "kp_" + secrets.token_hex(24)
    token.prefix, token.digest = secret[:PREFIX_LENGTH], _digest(secret)
    save(token)
    return secret


def revoke_token(token: Token) -> None:
    Token.objects.filter(pk=token.pk, revoked_at=None).update(revoked_at=timezone.now())


def find_token(secret: str) -> Token | None:
    """The database is asked each time, but the records are built again only if they changed."""
    digest = _digest(secret)
    stored = prepared.read(prepared.Statement(_ROWS_AS_TEXT, [digest.encode()]))
    if stored is None:
        return None
    known_as, known = _known.get(digest, (b"", None))
    if known is None or known_as != stored:
        known = Token.objects.select_related("authority").filter(digest=digest).first()
        if known is None:
            return None
        if len(_known) >= _MOST_KNOWN:
            _known.clear()
        _known[digest] = stored, known
    if known.state != "active":
        return None
    token = copy(known)  # a request may change its own
    token.authority = copy(known.authority)
    return token


def live_tokens() -> QuerySet[Token]:
    return Token.objects.filter(revoked_at=None).exclude(expires_at__lte=timezone.now())


def _digest(secret: str) -> str:
    # The secret has 192 random bits, so a slow hash would add nothing.
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
