"""A demo authority: published cases, and simulated bridges with sensors."""
