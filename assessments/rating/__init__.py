"""The rating of whole bridges: their models, the vehicles, signatures and permits."""
