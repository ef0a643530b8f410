"""Import jobs, and what the importers of all kinds share."""
