"""Interactive widgets for the interval-cpm course."""
