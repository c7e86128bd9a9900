"""Materials, their tests, and units."""
