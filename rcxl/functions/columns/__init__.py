"""Columns and other axial members."""
