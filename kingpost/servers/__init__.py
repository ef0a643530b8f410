"""The servers that Kingpost runs itself on one machine. Nothing here needs Django."""
