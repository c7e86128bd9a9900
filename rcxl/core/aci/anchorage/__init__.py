"""Development of bars, and splices."""
