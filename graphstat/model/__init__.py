"""Frozen descriptions of structures and loads, in the problem's own units."""
