"""Calculations for a reader: calc sheets, reports, and a firm's own workbook filled in."""
