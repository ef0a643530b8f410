"""Bridges and components in and out of files."""
