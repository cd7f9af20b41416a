"""From the names and paths that a user lists to algorithms and instances."""
