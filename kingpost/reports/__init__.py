"""A bridge's report as a PDF: the draft of today, and those that an engineer has issued."""
