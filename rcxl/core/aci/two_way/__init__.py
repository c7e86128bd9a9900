"""Two-way action, in slabs and footings."""
