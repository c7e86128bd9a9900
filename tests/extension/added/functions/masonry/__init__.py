"""Piers."""
