"""Runs compiled functions as plain Python, with the results that their machine code gives."""
