"""Operators and data structures that several baselines use. None is an algorithm by itself."""
