"""Finds the tables of a file, and picks those that are schedules."""
