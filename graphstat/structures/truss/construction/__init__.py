"""The constructions for a truss: Bow's notation, the reciprocal figure, sections, and Williot's diagram."""
