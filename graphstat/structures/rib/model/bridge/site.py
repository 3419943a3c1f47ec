"""What a bridge stands in and over: the ground and its strata, water, named levels, and what must pass beneath."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.model.materials import GroundName

GroundLine = tuple[tuple[float, float], ...]  # from left to right


@dataclass(frozen=True)
class Stratum:
    """A layer of the ground, from its `top` down to the next. With no top it begins at the surface."""

    name: str
    material: GroundName
    top: GroundLine = ()


@dataclass(frozen=True)
class Clearance:
    """A road or a channel under the bridge, from `left` to `right` at a `level`, and the `height` that it needs."""

    name: str
    left: float
    right: float
    level: float
    height: float | None = None


@dataclass(frozen=True)
class BridgeSite:
    ground: GroundLine = ()
    water: float | None = None
    strata: tuple[Stratum, ...] = ()
    levels: Mapping[str, float] = field(default_factory=dict)
    clearances: tuple[Clearance, ...] = ()

    @property
    def lowest(self) -> float:
        """The lowest point of the surface, or of the top of any stratum."""
        lines = [self.ground, *(stratum.top for stratum in self.strata)]
        return min(y for line in lines for _, y in line)

    def land(self, floor: float) -> BaseGeometry:
        """All the ground, down to a level."""
        return self._under(self.ground, floor) if self.ground else shapely.Polygon()

    def river(self, floor: float) -> BaseGeometry:
        if self.water is None or self.water <= floor:
            return shapely.Polygon()
        (left, _), *_, (right, _) = self.ground
        return shapely.box(left, floor, right, self.water).difference(self.land(floor))

    def layers(self, floor: float) -> Iterator[tuple[Stratum, BaseGeometry]]:
        """Each stratum with its outline, from the lowest up. Whatever is left above them is unnamed earth."""
        remaining = self.land(floor)
        for stratum in reversed(self.strata):
            layer = remaining.intersection(self._under(stratum.top, floor)) if stratum.top else remaining
            remaining = remaining.difference(layer)
            yield stratum, layer
        yield Stratum("", "earth"), remaining

    def _under(self, line: GroundLine, floor: float) -> BaseGeometry:
        """A line that stops short of the ground's ends runs on horizontally."""
        left = min(line[0][0], self.ground[0][0])
        right = max(line[-1][0], self.ground[-1][0])
        lowest = min(floor, *(y for _, y in line))
        corners = [(left, line[0][1]), *line, (right, line[-1][1]), (right, lowest), (left, lowest)]
        below_floor = shapely.box(left, lowest, right, floor)
        return shapely.Polygon(corners).buffer(0).difference(below_floor.buffer(0))
