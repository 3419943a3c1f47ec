"""Bars on a sheet, and their schedule."""
