"""A masonry arch: a ring of voussoirs, and the fill on it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from graphstat.model.origin import Origin

if TYPE_CHECKING:
    from graphstat.structures.masonry.model.rings import RingShape
    from graphstat.structures.masonry.model.voussoirs import RingJoints, VoussoirRing


@dataclass(frozen=True)
class Backfill:
    """The earth over the ring, up to a `level`.

    `spread` is how far a live load widens to each side, for each unit of depth.
    """

    level: float
    unit_weight: float
    spread: float = 0.0


@dataclass(frozen=True)
class Material:
    """The masonry of a ring that is `width` wide. Like Heyman's, it takes no tension.

    It slides only if it has a coefficient of `friction`, and crushes only if it has a `strength`.
    """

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
    """A ring of some shape and material, with any fill over it.

    `through` holds three points chosen for the line of pressure, each as (joint, x, y).
    """

    shape: RingShape
    material: Material
    fill: Backfill | None = None
    through: tuple[tuple[int, float, float], ...] = ()
    origin: Origin = Origin()

    @property
    def ring(self) -> VoussoirRing:
        return self.shape.as_built

    @property
    def joints(self) -> RingJoints:
        return self.ring.joints
