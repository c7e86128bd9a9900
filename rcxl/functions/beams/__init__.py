"""Strength, design and serviceability of beams."""
