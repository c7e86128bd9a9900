"""Live sheets: a record laid out in cells, with native formulas."""
