"""Writes a design into a copy of the user's own workbook."""
