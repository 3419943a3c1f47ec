"""A masonry arch: a ring of voussoirs, the fill on it, and the buttresses under it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from graphstat.model.masonry.rings import Shape
    from graphstat.model.masonry.voussoirs import Joints, Ring
    from graphstat.model.wall import Wall


@dataclass(frozen=True)
class Backfill:
    """`spread` is how far a live load widens to each side, for each unit of depth."""

    level: float
    unit_weight: float
    spread: float = 0.0


@dataclass(frozen=True)
class Material:
    """Heyman's masonry takes no tension. It slides only with a `friction`, and crushes only with a `strength`."""

    unit_weight: float
    width: float = 1.0
    friction: float | None = None
    strength: float | None = None

    @property
    def crushing(self) -> float | None:
        """The force that crushes a unit length of joint."""
        return None if self.strength is None else self.strength * self.width


@dataclass(frozen=True, eq=False)
class MasonryArch:
    """`through` holds three points chosen for the line of pressure, each as (joint, x, y)."""

    shape: Shape
    material: Material
    fill: Backfill | None = None
    through: tuple[tuple[int, float, float], ...] = ()
    buttresses: dict[str, Wall] = field(default_factory=dict)

    @property
    def ring(self) -> Ring:
        return self.shape.as_built

    @property
    def joints(self) -> Joints:
        return self.ring.joints
