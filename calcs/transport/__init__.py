"""Moisture at depth: diffusion across the grain, after DuraTB 5.3.2.

`section` cuts the wood into cells, `air` says what the weather offers its faces, `kernel` is the
compiled loop, and `model` joins them. `profile` is the calculation `moisture-profile`, `cupping`
the lift of a deck's edges, and `stages` a run that can be stored and taken further.
"""
