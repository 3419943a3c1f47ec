"""A Considère hinge: a short throat of spiralled concrete. Its section has (0, 0) at the centre."""

import math
from dataclasses import dataclass

from graphstat.model.rows import centred
from graphstat.structures.reinforcement.model import BarSize

_STRIPS = 16


@dataclass(frozen=True)
class Spirals:
    """A row of spirals of some outer `diameter`, which run on into the rib by their `embedment` at each end."""

    count: int
    diameter: float
    spacing: float
    wire: float
    pitch: float
    embedment: float

    @property
    def radius(self) -> float:
        return self.diameter / 2

    @property
    def places(self) -> list[float]:
        return centred(self.count, self.spacing)

    @property
    def strips(self) -> list[tuple[float, float, float]]:
        """The bottom, the middle and the top of each strip of the core. They are thinnest where it narrows fastest."""
        levels = [-self.radius * math.cos(math.pi * k / (2 * _STRIPS)) for k in range(2 * _STRIPS + 1)]
        return list(zip(levels[:-1:2], levels[1::2], levels[2::2], strict=True))


@dataclass(frozen=True)
class ThroatBars:
    """Bars along the throat: on its axis, or half of them `offset` above it and half below."""

    size: BarSize
    count: int
    offset: float
    spacing: float

    @property
    def levels(self) -> list[float]:
        return [self.offset, -self.offset] if self.offset else [0.0]

    @property
    def across(self) -> list[float]:
        """The x of each bar in a layer."""
        in_a_layer = self.count // len(self.levels)
        return centred(in_a_layer, self.spacing)

    @property
    def places(self) -> list[tuple[float, float]]:
        return [(x, y) for y in self.levels for x in self.across]


@dataclass(frozen=True)
class RibBars:
    """The rib's own bars, so many in each face, which are looped in the gap. `cover` is to their centres."""

    size: BarSize
    count: int
    cover: float


@dataclass(frozen=True)
class ConsidereHinge:
    """A throat of some `width`, `depth` and `length`, which turns through a `rotation`, in radians, under a `thrust`.

    modulus: E of the concrete.
    ratio: the modular ratio n.
    moment: the one to take for the stresses, if creep is thought to relieve the elastic moment.
    allowable: the compression in the core.
    """

    thrust: float
    rotation: float
    modulus: float
    ratio: float
    width: float
    depth: float
    length: float
    rib_width: float
    rib_depth: float
    spirals: Spirals
    bars: tuple[ThroatBars, ...] = ()
    rib_bars: RibBars | None = None
    moment: float | None = None
    allowable: float | None = None

    @property
    def steel(self) -> float:
        """The area of all the bars through the throat."""
        return sum(bars.count * bars.size.area for bars in self.bars)
