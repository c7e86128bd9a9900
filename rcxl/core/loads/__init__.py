"""Loads and their combinations, by ASCE 7."""
