"""Strain records: kept as their original file and its cycle counts, never as reading rows."""
