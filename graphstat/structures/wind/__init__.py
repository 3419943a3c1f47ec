"""Wind across one span of a bridge."""
