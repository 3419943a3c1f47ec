"""The constructions of a beam."""
