"""Lines of pressure in a ring of voussoirs."""
