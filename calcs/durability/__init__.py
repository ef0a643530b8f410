"""Decay of timber, after the DuraTB guideline (2017), chapter 2."""
