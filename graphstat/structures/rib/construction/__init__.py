"""The constructions of an arch or a frame."""
