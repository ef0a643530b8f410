"""Care intervals, life-cycle cost, condition forecasts and budgets."""
