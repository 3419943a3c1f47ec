"""The numerical route for a cable."""
