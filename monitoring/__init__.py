"""Sensors, their readings, and the daily summaries that assessments read."""
