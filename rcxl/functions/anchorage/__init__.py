"""Development lengths and laps."""
