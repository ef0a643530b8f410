"""Feeds the moisture transport model with stored facts.

`exposure` and `expected` load what the record of evidence takes from the model, and `sections`
says what the model makes of a component. `probe` and `profile` answer the pages and the API.
"""
