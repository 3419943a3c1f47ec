"""Coplanar forces on a rigid body, free or held by a pin and a roller."""

from dataclasses import dataclass


@dataclass(frozen=True)
class BodySupport:
    """A pin or a roller at (x, y). A roller's reaction acts along `direction`; a pin has none."""

    name: str
    x: float
    y: float
    direction: tuple[float, float] | None = None


@dataclass(frozen=True)
class ForceSystem:
    """The supports of a rigid body, if it has any, and the poles to draw its forces with.

    Poles are in force units, from the start of the load line.
    """

    pin: BodySupport | None = None
    roller: BodySupport | None = None
    pole: tuple[float, float] | None = None
    second_pole: tuple[float, float] | None = None
