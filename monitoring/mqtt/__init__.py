"""Readings from an MQTT broker: a session and a subscriber for each authority."""
