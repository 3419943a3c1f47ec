"""The details of a bridge: a pin, its shoe, the connection of rib and tie, a splice, and a Considère hinge."""
