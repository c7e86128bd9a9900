"""Grids of cells from any table format."""
