"""A wall, abutment, pier or footing: prisms of concrete and soil on a level base, with earth behind."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Literal

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.model.outlines import edges

if TYPE_CHECKING:
    from graphstat.model.problem import Problem


@dataclass(frozen=True, eq=False)
class Block:
    """`density` is the weight for each unit of the outline's area; negative for a void."""

    name: str
    shape: BaseGeometry
    density: float
    kind: Literal["solid", "void", "soil"] = "solid"


@dataclass(frozen=True)
class Soil:
    """Angles are in radians. `side` is 1 if the earth is on the right. With a `fluid`, that replaces the angles."""

    unit_weight: float
    level: float
    side: int = 1
    friction_angle: float = 0.0
    wall_friction: float | None = None  # None for Rankine's thrust, which is parallel to the surface
    slope: float = 0.0
    fluid: float | None = None
    surcharge: float = 0.0
    water: float | None = None
    saturated: float = 0.0
    water_weight: float = 0.0


@dataclass(frozen=True, eq=False)
class ArchBearing:
    """An arch on the wall: `factors` of its cases and moving loads, and the sizes of its units in ours."""

    name: str
    arch: "Problem"
    support: str
    at: tuple[float, float]
    factors: dict[str, float]
    worst: str
    ribs: float
    units: tuple[float, float]
    cases: tuple[str, ...]


@dataclass(frozen=True)
class PressurePlane:
    """The plane that the earth presses on, from its `foot` up to the surface, leaning `batter` from the upright."""

    foot: tuple[float, float]
    height: float
    batter: float
    side: int

    def at(self, y: float) -> tuple[float, float]:
        return self.foot[0] - self.side * (y - self.foot[1]) * math.tan(self.batter), y

    @property
    def top(self) -> float:
        return self.foot[1] + self.height

    def direction(self, friction: float) -> tuple[float, float]:
        """Of a thrust at this angle to the normal."""
        return -self.side * math.cos(self.batter + friction), -math.sin(self.batter + friction)


@dataclass(frozen=True, eq=False)
class Wall:
    """`joints` are levels from the top down to the base. `stem` is the level at which a cantilever's begins."""

    blocks: tuple[Block, ...]
    length: float = 1.0
    soil: Soil | None = None
    joints: tuple[float, ...] = ()
    bearings: tuple[ArchBearing, ...] = ()
    stem: float | None = None
    friction: float | None = None
    allowable: float | None = None

    @cached_property
    def body(self) -> BaseGeometry:
        return shapely.union_all([block.shape for block in self.blocks if block.kind == "solid"])

    @property
    def base(self) -> float:
        return float(self.body.bounds[1])

    @cached_property
    def size(self) -> float:
        left, bottom, right, top = self.body.bounds
        return float(max(right - left, top - bottom))

    def window(
        self, low: float = -math.inf, high: float = math.inf, left: float = -math.inf, right: float = math.inf
    ) -> shapely.Polygon:
        x0, y0, x1, y1 = shapely.total_bounds([block.shape for block in self.blocks]).tolist()
        far = 1e3 * self.size
        return shapely.box(max(left, x0 - far), max(low, y0 - far), min(right, x1 + far), min(high, y1 + far))

    def faces(self, level: float) -> tuple[float, float]:
        """The left and right ends of the joint under the part above a level."""
        sides = edges(self.body)
        x0, y0, x1, y1 = sides[(sides[:, 1::2].min(axis=1) <= level) & (sides[:, 1::2].max(axis=1) > level)].T
        crossings = x0 + (x1 - x0) * (level - y0) / (y1 - y0)
        return float(crossings.min()), float(crossings.max())

    def _rear(self, level: float) -> float:
        assert self.soil is not None
        return self.faces(level)[self.soil.side > 0]

    @cached_property
    def crest(self) -> float:
        """The x at which the surface of the earth meets the wall."""
        assert self.soil is not None
        below = max(y for y in edges(self.body)[:, 1].tolist() if y < self.soil.level)
        x0, x1 = self._rear(below), self._rear((below + self.soil.level) / 2)
        return 2 * x1 - x0

    def surface(self, x: float) -> float:
        assert self.soil is not None
        return self.soil.level + max(0.0, self.soil.side * (x - self.crest)) * math.tan(self.soil.slope)

    @cached_property
    def batter(self) -> float | None:
        """The lean of the wall's own back, if the earth presses on that: with wall friction, on a plane back."""
        soil = self.soil
        if soil is None or soil.wall_friction is None:
            return None
        heel, rise = self._rear(self.base), soil.level - self.base
        levels = sorted({y for y in edges(self.body)[:, 1].tolist() if y < soil.level})
        tried = [*levels, *((a + b) / 2 for a, b in zip(levels, [*levels[1:], soil.level], strict=True))]
        plane = all(
            abs(self._rear(y) - heel - (self.crest - heel) * (y - self.base) / rise) < 1e-6 * self.size for y in tried
        )
        lean = math.atan2(soil.side * (heel - self.crest), rise)
        return lean if plane and abs(lean) < math.radians(35) else None

    def back(self, level: float) -> PressurePlane | None:
        """For the part above a level: its own back, or else the upright through its rearmost point."""
        soil = self.soil
        if soil is None or level >= soil.level:
            return None
        if self.batter is not None:
            return PressurePlane((self._rear(level), level), soil.level - level, self.batter, soil.side)
        sides = edges(self.body.intersection(self.window(level, soil.level)))
        rear = soil.side * float((soil.side * sides[:, 0]).max())
        return PressurePlane((rear, level), self.surface(rear) - level, 0.0, soil.side)

    def earth(self, level: float, rear: float) -> BaseGeometry:
        """The earth above a level, from the wall back to x = `rear`."""
        assert self.soil is not None
        side, front = self.soil.side, self.body.bounds[0 if self.soil.side > 0 else 2] - self.soil.side * self.size
        crest = side * min(side * self.crest, side * rear)
        under = shapely.Polygon(
            [
                (front, level),
                (rear, level),
                (rear, self.surface(rear)),
                (crest, self.soil.level),
                (front, self.soil.level),
            ]
        )
        return shapely.make_valid(under).difference(self._shadow)

    @cached_property
    def _shadow(self) -> BaseGeometry:
        """The wall and all that lies in front of it."""
        assert self.soil is not None
        front = self.body.bounds[0 if self.soil.side > 0 else 2] - 2 * self.soil.side * self.size
        sides = edges(self.body.intersection(self.window(high=self.soil.level))).tolist()
        return shapely.union_all(
            [shapely.Polygon([(x0, y0), (x1, y1), (front, y1), (front, y0)]) for x0, y0, x1, y1 in sides if y0 != y1]
        )

    def carried(self, level: float) -> list[Block]:
        """Everything whose weight the joint at a level bears: blocks, and the earth between wall and back."""
        above, soil, back = self.window(level), self.soil, self.back(level)
        blocks = [Block(b.name, b.shape.intersection(above), b.density, b.kind) for b in self.blocks]
        if soil and back and self.batter is None:
            earth, water = self.earth(level, back.foot[0]), level if soil.water is None else max(soil.water, level)
            blocks.append(
                Block("earth", earth.intersection(self.window(water)), soil.unit_weight * self.length, "soil")
            )
            blocks += (
                [Block("earth", earth.intersection(self.window(level, water)), soil.saturated * self.length, "soil")]
                if water > level
                else []
            )
        return [block for block in blocks if block.shape.area > 0]

    def overburden(self, back: PressurePlane, y: float) -> float:
        """The effective weight on a level square of earth at height y on the back, with the surcharge."""
        soil = self.soil
        assert soil is not None
        sunk = max(0.0, (y if soil.water is None else soil.water) - y)
        spread = math.cos(back.batter) * math.cos(soil.slope) / math.cos(back.batter - soil.slope)
        return (
            soil.surcharge * spread
            + soil.unit_weight * (back.top - y - sunk)
            + (soil.saturated - soil.water_weight) * sunk
        )

    @property
    def obliquity(self) -> float:
        """The angle of the earth's thrust to the normal of the back."""
        assert self.soil is not None
        return self.soil.slope if self.soil.wall_friction is None else self.soil.wall_friction
