"""Gives each column a meaning, and each table a member type."""
