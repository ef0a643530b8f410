"""The engineering formulas. No Django and no database: plain values in, a result and sheet out."""
