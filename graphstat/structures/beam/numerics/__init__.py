"""The numerical route for a beam."""
