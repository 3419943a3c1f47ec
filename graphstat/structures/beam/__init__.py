"""The straight beam, on any supports."""
