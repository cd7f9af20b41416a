"""The search on a draft, for equal vehicles whose only rules are windows and a capacity."""
