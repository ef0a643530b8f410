"""What an operator needs: probes, metrics, logs, safe settings, sign-on and backups."""
