"""Gaps, ranks and significance tests, for reports and for tuning."""
