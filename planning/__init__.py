"""Maintenance work, life-cycle cost, condition forecasts and budgets."""
