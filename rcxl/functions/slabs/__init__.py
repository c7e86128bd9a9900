"""One-way and two-way slabs."""
