from core.models.audit import AuditEntry, audited
from core.models.authority import Authority, Role
from core.models.imports import ImportJob, SavedMapping
from core.models.owned import Owned
from core.models.people import Membership, Token, User
from core.models.work import PendingWork

__all__ = [
    "AuditEntry",
    "Authority",
    "ImportJob",
    "Membership",
    "Owned",
    "PendingWork",
    "Role",
    "SavedMapping",
    "Token",
    "User",
    "audited",
]
