"""The inventory: bridges, components, and their durability and fatigue details."""
