"""The jobs that feed stored facts to `calcs`, and the results that they keep."""
