"""Runs the paper's experiments, keeps a summary of them, and writes the docs' tables from it."""
