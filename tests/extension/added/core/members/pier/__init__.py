"""A pier."""
