"""Settings, routes, the command line, the embedded servers, the dashboards and the demo."""
