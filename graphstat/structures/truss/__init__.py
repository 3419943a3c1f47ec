"""The pin-jointed truss."""
