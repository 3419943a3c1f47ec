"""Sets of exercises: variants of one problem, their question and answer sheets, the key, and marking against it."""

MOST_VARIANTS = 500
