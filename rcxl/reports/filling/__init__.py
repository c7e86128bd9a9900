"""`rcxl fill`."""
