"""The numerical route for an arch or a frame."""
