"""From an alert to its readers: who is told, what is written, and the outbox that sends it."""
