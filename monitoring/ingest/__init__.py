"""Readings in: each format is parsed into an Intake, and one service stores it."""
