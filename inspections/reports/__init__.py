"""A visit's report as a PDF."""
