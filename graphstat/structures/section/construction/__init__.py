"""The constructions of a cross-section."""
