"""The records that experiments write, and that reports and tracking read."""
