"""Each rule looks at a batch of bridges, and yields the conditions that it finds."""
