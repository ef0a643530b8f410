"""A drawing of a bridge, with its components by state and its sensors in place."""
