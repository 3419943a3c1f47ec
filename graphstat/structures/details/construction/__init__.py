"""The graphical route for each part."""
