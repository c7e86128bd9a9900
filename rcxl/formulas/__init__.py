"""The printers of an expression: as text, and as a cell's formula."""
