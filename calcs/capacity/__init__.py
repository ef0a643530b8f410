"""Whether a member, as inspected, still carries its load. EN 1995-1-1, EN 1995-2 and EN 1993-2."""
