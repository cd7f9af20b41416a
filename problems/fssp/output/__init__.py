"""The files that a run writes for the planner: tables, pictures, calendars and GeoJSON."""
