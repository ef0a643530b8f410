"""Authorities, roles, tokens, the audit trail, import jobs, pending work, API conventions."""
