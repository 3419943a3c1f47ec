"""The constructions of a cable."""
