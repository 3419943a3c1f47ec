"""Coplanar forces: their resultant, or the reactions that hold them."""
