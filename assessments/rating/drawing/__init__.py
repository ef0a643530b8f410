"""Pictures of a structural model and of its rating, as SVG for pages and PDFs."""
