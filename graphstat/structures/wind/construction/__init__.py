"""The graphical route for the wind."""
