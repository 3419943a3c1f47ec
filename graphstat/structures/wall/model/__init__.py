"""A wall, abutment, pier or footing: prisms of concrete and soil on a horizontal base, with earth behind."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, ClassVar, NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.model.loads import PointLoad
from graphstat.model.origin import Origin
from graphstat.model.outlines import edges
from graphstat.structures.wall.model.blocks import Block as Block
from graphstat.structures.wall.model.blocks import BlockForm
from graphstat.structures.wall.model.loads import ArchBearing, CrossLoad
from graphstat.structures.wall.model.piles import Piling
from graphstat.structures.wall.model.soil import PressurePlane, Soil
from graphstat.structures.wall.model.views import ViewWishes

if TYPE_CHECKING:
    from graphstat.structures.concrete.model import Member
    from graphstat.structures.wall.model.bars import BarSet

_STEEPEST_BATTER = math.radians(35)  # earth rests on a back that leans more, and does not slide along it


class WallFaces(NamedTuple):
    """The x of a wall's two faces at one level."""

    left: float
    right: float

    def towards(self, side: int) -> float:
        """The right face if `side` is 1, and the left if it is -1."""
        return self.right if side > 0 else self.left

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2


@dataclass(frozen=True, eq=False)
class Wall:
    """A body of `blocks`, with whatever it retains and carries.

    length: across the drawing.
    joints: their levels, from the top down to the base.
    stem: the level at which a cantilever's stem begins.
    friction, allowable: the coefficient of friction on the base, and the greatest pressure allowed there.
    origin: where its (0, 0) lies in the user's coordinates, if it is part of a structure that has its own.
    skew: the angle in plan from the z axis to its long direction, clockwise with upstream at the top.
    """

    axis: ClassVar[str] = "x"  # what sheets call the horizontal direction
    edge_names: ClassVar[tuple[str, str]] = ("left", "right")

    blocks: tuple[Block, ...]
    length: float = 1.0
    soil: Soil | None = None
    joints: tuple[float, ...] = ()
    bearings: tuple[ArchBearing, ...] = ()
    stem: float | None = None
    friction: float | None = None
    allowable: float | None = None
    origin: Origin = Origin()
    cross_loads: tuple[CrossLoad, ...] = ()
    piling: Piling | None = None
    views: ViewWishes | None = None
    bars: "tuple[BarSet, ...]" = ()
    skew: float = 0.0
    reinforcement: "Member | None" = None

    @cached_property
    def body(self) -> BaseGeometry:
        return shapely.union_all([block.shape for block in self.blocks if block.kind == "solid"])

    @cached_property
    def base(self) -> float:
        _, bottom, _, _ = self.body.bounds
        return float(bottom)

    @cached_property
    def top(self) -> float:
        _, _, _, top = self.body.bounds
        return float(top)

    @cached_property
    def outermost(self) -> WallFaces:
        """How far the body reaches to each side."""
        left, _, right, _ = self.body.bounds
        return WallFaces(float(left), float(right))

    @cached_property
    def size(self) -> float:
        return max(self.outermost.width, self.top - self.base)

    @property
    def heel_side(self) -> int:
        """The side of the earth or, if there is none, the right."""
        return self.soil.side if self.soil else 1

    @cached_property
    def corner_levels(self) -> list[float]:
        """The levels of the body's corners, from the base up."""
        return sorted({y for _, y, _, _ in edges(self.body).tolist()})

    def window(
        self, low: float = -math.inf, high: float = math.inf, left: float = -math.inf, right: float = math.inf
    ) -> shapely.Polygon:
        """A rectangle to cut the blocks with. A side that is not given lies far beyond them."""
        x0, y0, x1, y1 = shapely.total_bounds([block.shape for block in self.blocks]).tolist()
        far = 1e3 * self.size
        return shapely.box(max(left, x0 - far), max(low, y0 - far), min(right, x1 + far), min(high, y1 + far))

    def faces(self, level: float) -> WallFaces:
        """The ends of the joint under the part above a level."""
        crossings = [
            x0 + (x1 - x0) * (level - y0) / (y1 - y0)
            for x0, y0, x1, y1 in self._sides
            if min(y0, y1) <= level < max(y0, y1)
        ]
        return WallFaces(min(crossings), max(crossings))

    @cached_property
    def _sides(self) -> list[list[float]]:
        sides: list[list[float]] = edges(self.body).tolist()
        return sides

    @cached_property
    def top_faces(self) -> WallFaces:
        return self.faces(self.top - 1e-6 * self.size)

    @cached_property
    def wings(self) -> list[Block]:
        """Wing walls and counterforts: narrow blocks that stand in the earth, while the rest holds it back."""
        narrow = [
            block
            for block in self.blocks
            if block.kind == "solid" and block.form.places != (0.0,) and block.form.whole_length < self.length / 2
        ]
        if self.soil is None:
            fills = [block.shape for block in self.blocks if block.kind == "soil"]
            return [block for block in narrow if any(fill.covers(block.shape) for fill in fills)]
        if not narrow:
            return []
        rest = Wall(tuple(block for block in self.blocks if block not in narrow))
        return narrow if isinstance(rest.body, shapely.Polygon) and rest.top >= self.soil.level else []

    @cached_property
    def retaining(self) -> "Wall":
        """The part that holds back the earth."""
        return Wall(tuple(block for block in self.blocks if block not in self.wings)) if self.wings else self

    def _rear(self, level: float) -> float:
        return self.retaining.faces(level).towards(self.heel_side)

    @cached_property
    def crest(self) -> float:
        """The x at which the surface of the earth meets the wall."""
        assert self.soil is not None
        # The back is straight from its last corner up to the surface, which may be the very top.
        corner = max(y for y in self.retaining.corner_levels if y < self.soil.level)
        halfway = (corner + self.soil.level) / 2
        return 2 * self._rear(halfway) - self._rear(corner)

    def surface(self, x: float) -> float:
        """The level of the earth's surface at x."""
        assert self.soil is not None
        behind_crest = max(0.0, self.soil.side * (x - self.crest))
        return self.soil.level + behind_crest * math.tan(self.soil.slope)

    @cached_property
    def batter(self) -> float | None:
        """The lean of the wall's own back, if the earth presses on that: with wall friction, on a plane back."""
        soil = self.soil
        if soil is None or soil.wall_friction is None:
            return None
        heel = self._rear(self.base)
        rise = soil.level - self.base
        corners = [y for y in self.retaining.corner_levels if y < soil.level]
        halfways = [(low + high) / 2 for low, high in pairwise([*corners, soil.level])]
        for y in [*corners, *halfways]:
            on_plane = heel + (self.crest - heel) * (y - self.base) / rise
            if abs(self._rear(y) - on_plane) >= 1e-6 * self.size:
                return None
        lean = math.atan2(soil.side * (heel - self.crest), rise)
        return lean if abs(lean) < _STEEPEST_BATTER else None

    def back(self, level: float) -> PressurePlane | None:
        """What the earth above a level presses on: the wall's own back, or the vertical through its rearmost point."""
        soil = self.soil
        if soil is None or level >= soil.level:
            return None
        if self.batter is not None:
            foot = (self._rear(level), level)
            return PressurePlane(foot, height=soil.level - level, batter=self.batter, side=soil.side)
        buried = self.retaining.body.intersection(self.window(low=level, high=soil.level))
        xs = [x for x, _, _, _ in edges(buried).tolist()]
        rear = max(xs) if soil.side > 0 else min(xs)
        return PressurePlane((rear, level), height=self.surface(rear) - level, batter=0.0, side=soil.side)

    def earth(self, level: float, rear: float) -> BaseGeometry:
        """The earth above a level, from the wall back to x = `rear`."""
        soil = self.soil
        assert soil is not None
        front = self._in_front(by=self.size)
        crest = min(self.crest, rear) if soil.side > 0 else max(self.crest, rear)
        floor = [(front, level), (rear, level)]
        surface = [(rear, self.surface(rear)), (crest, soil.level), (front, soil.level)]
        under_surface = shapely.make_valid(shapely.Polygon([*floor, *surface]))
        return under_surface.difference(self._shadow)

    def _in_front(self, by: float) -> float:
        """The x that lies a distance in front of the whole wall."""
        return self.outermost.towards(-self.heel_side) - self.heel_side * by

    @cached_property
    def _shadow(self) -> BaseGeometry:
        """The wall and all that lies in front of it."""
        assert self.soil is not None
        front = self._in_front(by=2 * self.size)
        buried = self.retaining.body.intersection(self.window(high=self.soil.level))
        swept = [
            shapely.Polygon([(x0, y0), (x1, y1), (front, y1), (front, y0)])
            for x0, y0, x1, y1 in edges(buried).tolist()
            if y0 != y1
        ]
        return shapely.union_all(swept)

    def carried(self, level: float) -> list[Block]:
        """Everything whose weight the joint at a level bears: blocks, and the earth between wall and back."""
        above = self.window(low=level)
        blocks = [block.within(above) for block in self.blocks] + self._earth_carried(level)
        return [block for block in blocks if block.shape.area > 0]

    def _earth_carried(self, level: float) -> list[Block]:
        soil = self.soil
        back = self.back(level)
        if soil is None or back is None or self.batter is not None:
            return []
        rear, _ = back.foot
        earth = self.earth(level, rear)
        water = soil.wet_up_to(level)
        form = BlockForm(self.length)
        dry = Block("earth", earth, soil.unit_weight * self.length, "soil", form)
        blocks = [dry.within(self.window(low=water))]
        if water > level:
            wet = Block("earth", earth, soil.saturated * self.length, "soil", form)
            blocks.append(wet.within(self.window(low=level, high=water)))
        return blocks + [each.displaced_by(wing) for each in blocks for wing in self.wings]

    def carried_beyond(self, face: float, side: int) -> list[Block]:
        """What the base carries to one side of the vertical x = `face`."""
        beyond = self.window(left=face) if side > 0 else self.window(right=face)
        parts = [block.within(beyond) for block in self.carried(self.base)]
        return [part for part in parts if part.shape.area]

    @property
    def obliquity(self) -> float:
        """The angle of the earth's thrust to the normal of the back."""
        assert self.soil is not None
        return self.soil.slope if self.soil.wall_friction is None else self.soil.wall_friction


def load_name(load: PointLoad, index: int) -> str:
    """What sheets call a wall's load: its own name, or else P1, P2 and so on."""
    return load.name or f"P{index + 1}"
