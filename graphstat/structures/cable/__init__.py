"""The hanging cable."""
