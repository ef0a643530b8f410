"""Vehicles, influence lines, and the effects of one on the other."""
