"""Weather by position: fetched from a service or imported from a download, and kept by cell."""
