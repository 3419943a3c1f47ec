"""Exercise sets: a variant of one problem for each student, and the marking of their answers."""
