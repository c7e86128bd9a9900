"""Changes a copy of a user's workbook, and leaves every other part of it as it was."""
