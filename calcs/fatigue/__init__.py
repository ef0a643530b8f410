"""Fatigue damage as a Palmgren-Miner sum, for timber and steel."""
