"""One rib serves every arch and frame: an axis, the section along it, and how it is held."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Literal

import numpy as np

from graphstat.model.axis import Axis
from graphstat.model.quadrature import Array


class Supports(StrEnum):
    THREE_HINGED = "three-hinged"
    TWO_HINGED = "two-hinged"

    @property
    def pinned(self) -> bool:
        """Whether A and B are hinges."""
        return self in (Supports.THREE_HINGED, Supports.TWO_HINGED)

    @property
    def inner_hinge(self) -> bool:
        return self is Supports.THREE_HINGED

    @property
    def determinate(self) -> bool:
        return self is Supports.THREE_HINGED


@dataclass(frozen=True)
class Section:
    """The section at the crown, and the law by which it varies. With no section, I = 1 and only bending counts."""

    inertia: float | None = None
    area: float | None = None
    width: float | None = None
    depth: float | None = None
    law: Literal["constant", "secant"] = "constant"


@dataclass(frozen=True)
class Tie:
    """A tie from A to B, with B on rollers. With no area it does not stretch."""

    area: float | None = None
    modulus: float | None = None
    hangers: tuple[float, ...] = ()


@dataclass(frozen=True, eq=False)
class Rib:
    axis: Axis
    supports: Supports
    hinge: float
    section: Section = Section()
    modulus: float | None = None
    tie: Tie | None = None
    rib_shortening: bool = True
    divisions: int | None = None
    pole_distance: float | None = None
    stations: dict[str, float] = field(default_factory=dict)
    kind: Literal["arch", "frame"] = "arch"

    def hinges(self, supports: Supports) -> list[float]:
        inner = [self.hinge] if supports.inner_hinge else []
        return [0.0, *inner, 1.0] if supports.pinned else inner

    @property
    def shortens(self) -> bool:
        return self.rib_shortening and self.section.area is not None

    def _slenderness(self, positions: Array) -> Array:
        """I at the crown over I here."""
        if self.section.law == "constant":
            return np.ones_like(positions)
        return np.abs(self.axis.tangents(positions)[:, 0])

    def _growth(self, positions: Array) -> Array:
        """Depth here over depth at the crown. Bounded, because the secant law has no limit at an upright end."""
        if self.section.depth is None:
            return np.ones_like(positions)
        return np.maximum(self._slenderness(positions), 1e-3) ** (-1 / 3)

    def flexibilities(self, positions: Array) -> Array:
        """1/I."""
        return self._slenderness(positions) / (self.section.inertia or 1.0)

    def depths(self, positions: Array) -> Array:
        return (self.section.depth or 0.0) * self._growth(positions)

    def areas(self, positions: Array) -> Array:
        return (self.section.area or 0.0) * self._growth(positions)

    def compressibilities(self, positions: Array) -> Array:
        """1/A, or nothing where rib shortening does not count."""
        return 1 / self.areas(positions) if self.shortens else np.zeros_like(positions)

    @property
    def tie_compliance(self) -> float:
        """1/A of the tie, in the material of the rib."""
        if self.tie is None or self.tie.area is None:
            return 0.0
        ratio = self.tie.modulus / self.modulus if self.tie.modulus and self.modulus else 1.0
        return 1 / (self.tie.area * ratio)
