"""A single run: the search, the independent check, and the files that it writes."""
