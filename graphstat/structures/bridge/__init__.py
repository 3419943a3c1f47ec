"""A whole bridge, strung together from spans and supports, for its general arrangement and its quantities."""
