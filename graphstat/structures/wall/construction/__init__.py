"""The constructions of a wall, abutment or pier."""
