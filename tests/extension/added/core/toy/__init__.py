"""An invented standard, to show what adding one takes."""
