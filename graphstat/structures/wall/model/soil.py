"""The earth behind a wall, and the plane that it presses on."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Soil:
    """The earth behind a wall. Angles are in radians.

    level: the height at which its surface meets the wall.
    side: 1 if it lies on the right, and -1 if on the left.
    wall_friction: None for Rankine's thrust, which is parallel to the surface.
    fluid: the unit weight of an equivalent fluid, which replaces the angles.
    water: the level of the water in it, below which it weighs `saturated`.
    """

    unit_weight: float
    level: float
    side: int = 1
    friction_angle: float = 0.0
    wall_friction: float | None = None
    slope: float = 0.0
    fluid: float | None = None
    surcharge: float = 0.0
    water: float | None = None
    saturated: float = 0.0
    water_weight: float = 0.0

    @property
    def is_water(self) -> bool:
        """Whether it presses sideways as hard as downwards, as the water behind a dam does."""
        return self.fluid is not None and math.isclose(self.fluid, self.unit_weight, rel_tol=0.05)

    @property
    def name(self) -> str:
        return "water" if self.is_water else "earth"

    def wet_up_to(self, level: float) -> float:
        """The top of the wet earth above a level, or that level itself if all is dry."""
        return level if self.water is None else max(self.water, level)

    def water_pressure(self, level: float) -> float:
        return self.water_weight * (self.wet_up_to(level) - level)


@dataclass(frozen=True)
class PressurePlane:
    """The plane that the earth presses on, from its `foot` up to the surface, leaning `batter` from the vertical."""

    foot: tuple[float, float]
    height: float
    batter: float
    side: int

    def at(self, y: float) -> tuple[float, float]:
        """Its point at the height y."""
        foot_x, foot_y = self.foot
        return foot_x - self.side * (y - foot_y) * math.tan(self.batter), y

    @property
    def top(self) -> float:
        _, foot_y = self.foot
        return foot_y + self.height

    def direction(self, friction: float) -> tuple[float, float]:
        """The direction of a thrust at the angle `friction` to the plane's normal."""
        dip = self.batter + friction
        return -self.side * math.cos(dip), -math.sin(dip)
