"""The pages that join the apps: home, bridge, component and sensor."""
