"""The lever itself. This is all that the two routes share."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Lever:
    """A horizontal bar on a fulcrum at x = 0. The effort presses down at x = `arm`, and the loads hang to the left."""

    arm: float
