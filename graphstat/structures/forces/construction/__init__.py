"""The graphical route for coplanar forces."""
