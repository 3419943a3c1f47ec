"""The manual's pictures, cut from graphstat's own sheets, slides and lessons. docs/gallery.py writes them."""
