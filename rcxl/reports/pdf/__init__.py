"""A calc package as one PDF, typeset from the same records as the live sheets."""
