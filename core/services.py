"""Every write to authorities and tokens, and what all services share."""

import hashlib
import secrets
from typing import TypeVar

from django.db import transaction
from django.db.models import Model, ProtectedError, QuerySet
from django.utils import timezone

from core import work
from core.errors import Conflict
from core.models import Authority, Token

M = TypeVar("M", bound=Model)
PREFIX_LENGTH = 11


def save(record: M) -> M:
    """Validate and store a record whose change has no further effect."""
    record.full_clean()
    record.save()
    return record


def stored(record: M) -> M | None:
    """Inside a transaction: the record as it is in the database, locked. None if it is new."""
    if record._state.adding:
        return None
    return type(record)._default_manager.select_for_update(no_key=True).filter(pk=record.pk).first()


def delete(record: Model) -> None:
    try:
        record.delete()
    except ProtectedError as error:
        kinds = sorted({str(held._meta.verbose_name_plural) for held in error.protected_objects})
        raise Conflict(f"{record} cannot be deleted, because it has {', '.join(kinds)}.") from error


@transaction.atomic
def save_authority(authority: Authority) -> Authority:
    before = stored(authority)
    save(authority)
    if before and any(getattr(before, n) != getattr(authority, n) for n in Authority.CHOICES):
        work.enqueue(work.Kind.ASSESS_AUTHORITY, [authority.pk])
    return authority


def issue_token(token: Token) -> str:
    """Store the token and return its secret, which cannot be read again."""
    secret = "kp_" + secrets.token_hex(24)
    token.prefix, token.digest = secret[:PREFIX_LENGTH], _digest(secret)
    save(token)
    return secret


def revoke_token(token: Token) -> None:
    Token.objects.filter(pk=token.pk, revoked_at=None).update(revoked_at=timezone.now())


def find_token(secret: str) -> Token | None:
    return live_tokens().select_related("authority").filter(digest=_digest(secret)).first()


def live_tokens() -> QuerySet[Token]:
    return Token.objects.filter(revoked_at=None).exclude(expires_at__lte=timezone.now())


def _digest(secret: str) -> str:
    # The secret has 192 random bits, so a slow hash would add nothing.
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
