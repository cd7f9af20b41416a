"""The twelve algorithms, one in each module."""
