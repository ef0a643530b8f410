"""Reading and writing tables as people really save them. No Django and no database."""
