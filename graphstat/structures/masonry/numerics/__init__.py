"""The numerical route for a masonry arch."""
