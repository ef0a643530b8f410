"""Rating a whole bridge: its factor, its posting and its permits. Start at `catalogue`."""
