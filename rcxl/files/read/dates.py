"""Spreadsheet serial numbers as dates."""

from datetime import datetime, timedelta

from rcxl.files.grid import BadCell


def from_serial(serial: float, since_1904: bool = False) -> datetime | BadCell:
    """The moment that a date-formatted number shows. A bare time falls on the calendar's day zero."""
    epoch = datetime(1904, 1, 1) if since_1904 else datetime(1899, 12, 30)
    # Excel counts a 29 February 1900 that never was.
    days = serial + 1 if not since_1904 and 1 <= serial < 60 else serial
    try:
        return epoch + timedelta(milliseconds=round(days * 86_400_000))
    except (OverflowError, ValueError):
        return BadCell(f"{serial:.15g}", "the cell is formatted as a date but is none; format it as a number")
