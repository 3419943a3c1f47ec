"""From the keys of [beam.reinforcement] and [wall.reinforcement] to a member, or to a refusal."""
