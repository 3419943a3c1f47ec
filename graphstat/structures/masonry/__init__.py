"""The masonry arch."""
