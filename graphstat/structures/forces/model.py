"""Coplanar forces on a rigid body, free or held by a pin and a roller."""

from dataclasses import dataclass


@dataclass(frozen=True)
class BodySupport:
    """A roller's reaction acts along `direction`; a pin has none."""

    name: str
    x: float
    y: float
    direction: tuple[float, float] | None = None


@dataclass(frozen=True)
class ForceSystem:
    """Poles are in force units, from the start of the load line."""

    pin: BodySupport | None = None
    roller: BodySupport | None = None
    pole: tuple[float, float] | None = None
    second_pole: tuple[float, float] | None = None
