"""What the plates of all structures share: inks, loads, strings and rays, diagrams, and the tables of checks."""
