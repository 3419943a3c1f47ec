"""A masonry ring in elevation: its voussoirs, springings and fill, and the loads on it."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
import shapely

from graphstat.analysis.rounding import highest
from graphstat.model.loads import Case, PointLoad
from graphstat.model.problem import Units
from graphstat.model.quadrature import Array
from graphstat.notation import amount, number, stride
from graphstat.plates.inks import ACTION, LOAD, LOAD_FONT, RESULTANT, RESULTANT_FONT
from graphstat.plates.loads import draw_band
from graphstat.plates.plane import between, pairs
from graphstat.plates.solids import EARTH, GROUND, draw_shape
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import (
    BORDER,
    DASHED,
    GREEN,
    GREY,
    INK,
    LETTER,
    MEDIUM,
    OCHRE,
    REMARK,
    SOFT,
    THIN,
    TINTS,
    Font,
    Style,
    solid,
)
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.loads import half_spread, road
from graphstat.structures.masonry.model.voussoirs import VoussoirRing

STONE = Style(INK, MEDIUM, fill=TINTS[INK])
GHOST = Style(GREY, THIN, DASHED, faint=True)
_JOINT, _STRIP = Style(SOFT, THIN), Style("#e6d2a8", THIN, faint=True)
_MOST_LABELLED, _MOST_ARROWS = 8, 60


def smooth(pen: Pen, points: Array) -> list[XY]:
    """A face with no more corners than the paper can show."""
    return list(_simplified(points.tobytes(), 4.0 ** math.floor(math.log(0.02 * pen.sx, 4))))


@lru_cache(maxsize=64)
def _simplified(points: bytes, tolerance: float) -> list[XY]:
    """Kept, because a face is drawn many times while the scales are chosen."""
    # An arc has many corners equally worth keeping. On a fine grid, rounding error cannot choose among them.
    grid = tolerance / 64
    line = shapely.linestrings(np.round(np.frombuffer(points).reshape(-1, 2) / grid) * grid)
    return pairs(shapely.get_coordinates(shapely.simplify(line, tolerance, preserve_topology=False)))


def draw_stones(
    pen: Pen, ring: VoussoirRing, first: int = 0, last: int | None = None, move: Array | None = None
) -> None:
    """The voussoirs between two joints, perhaps moved by a 3 × 3 matrix."""
    last = ring.count if last is None else last

    def moved(points: Array) -> Array:
        return points if move is None else points @ move[:2, :2].T + move[:2, 2]

    part, role = slice(ring.cuts[first], ring.cuts[last] + 1), "ring" if move is None else "mechanism"
    pen.shape(smooth(pen, moved(ring.intrados[part])) + smooth(pen, moved(ring.extrados[part]))[::-1], STONE, role)
    step = joint_stride(pen, ring, 0.7)
    style = _JOINT if joint_stride(pen, ring, 2.5) == 1 else Style("#b4b9c4", 0.1)
    inner, outer = pairs(moved(ring.joints.inner)), pairs(moved(ring.joints.outer))
    for k in (k for k in range(first + 1, last) if not k % step):
        pen.line([inner[k], outer[k]], style, role)


def joint_stride(pen: Pen, ring: VoussoirRing, mm: float) -> int:
    """How many voussoirs make up at least this length of paper."""
    length = float(np.hypot(*np.diff(ring.joints.middles, axis=0).T).sum()) / pen.sx
    return stride(ring.count, max(int(length / mm), 1))


def draw_ghost(pen: Pen, ring: VoussoirRing) -> None:
    pen.shape(smooth(pen, ring.intrados) + smooth(pen, ring.extrados)[::-1], GHOST, "ring")


def draw_springings(pen: Pen, ring: VoussoirRing) -> None:
    joints = ring.joints
    for k, way in ((0, -1.0), (-1, 1.0)):
        half = float(joints.depths[k]) / 2 / pen.sx + 3.0
        symbols.hatching(pen, joints.middles[k].tolist(), (way * joints.forward[k]).tolist(), 0.0, half, BORDER)


@dataclass(frozen=True)
class Elevation:
    arch: MasonryArch
    units: Units

    @cached_property
    def extent(self) -> Box:
        outline, fill = self.arch.ring.outline, self.arch.fill
        box = Box(*outline.min(axis=0).tolist(), *outline.max(axis=0).tolist())
        return box._replace(bottom=max(box.bottom, fill.level)) if fill else box

    @cached_property
    def window(self) -> Box:
        """Lines are shown this far from the ring."""
        return self.extent.grown(0.15 * self.arch.joints.size)

    def draw(self, pen: Pen, *, strips: bool = False) -> None:
        self.draw_fill(pen, self.arch.ring, strips=strips)
        draw_stones(pen, self.arch.ring)
        draw_springings(pen, self.arch.ring)

    def draw_fill(self, pen: Pen, ring: VoussoirRing, *, strips: bool = False) -> None:
        if (fill := self.arch.fill) is None:
            return
        (left, right), high = ring.edges[[0, -1]].tolist(), self.window.bottom
        above = shapely.make_valid(shapely.Polygon([*smooth(pen, ring.top), (right, high), (left, high)]))
        body = above.intersection(shapely.box(left, self.window.top, right, fill.level))
        draw_shape(pen, body, EARTH, "ground")
        for x, y in pairs(ring.top[ring.cuts]) if strips and joint_stride(pen, ring, 2.0) == 1 else ():
            if y < fill.level:
                pen.line([(x, y), (x, fill.level)], _STRIP, "ground")
        for part in shapely.get_parts(body):
            if isinstance(part, shapely.Polygon) and not part.is_empty:
                pen.line([(x, fill.level) for x in part.bounds[::2]], GROUND, "ground")
        if strips:
            text = f"fill, {amount(fill.unit_weight, f'{self.units.force}/{self.units.length}³')}"
            at = (right - 0.1 * (right - left), fill.level)
            pen.label(text, at, DOWN, Font(REMARK.size, OCHRE), optional=True)

    def draw_numbers(self, pen: Pen, joints: list[int]) -> None:
        """The joints are numbered under the intrados, and the springings lettered."""
        found = self.arch.joints
        for k in joints:
            way = (-found.outward[k]).tolist()
            pen.label(
                str(k), found.inner[k].tolist(), way, REMARK, gap=1.4, optional=True, swing=45, role="joint-number"
            )
        for name, k in (("A", 0), ("B", -1)):
            pen.label(name, found.outer[k].tolist(), found.outward[k].tolist(), LETTER, gap=4.0)

    def draw_dimensions(self, pen: Pen) -> None:
        unit, joints, centre = self.units.length, self.arch.joints, self.arch.shape.centre_line
        (a, b), top = pairs(joints.middles[[0, -1]]), pairs(centre)[highest(centre[:, 1], np.ptp(centre))]
        pen.dimension(a, b, f"span {amount(b[0] - a[0], unit)}", "below")
        if (rise := top[1] - b[1]) > 3 * pen.sx:
            pen.dimension(b, top, f"rise {amount(rise, unit)}", "right")

    def draw_loads(self, pen: Pen, case: Case, factor: float = 1.0, *, live: bool = True) -> None:
        bands, lift = case.line_loads, 1.0
        most = max((max(each.first, each.last) for each in bands), default=0.0)
        level, reached = self.extent.bottom, -np.inf
        for k, band in enumerate(sorted(bands, key=lambda each: each.start)[:_MOST_ARROWS] if most else ()):
            # Bands that overlap stand one over another.
            lift += 8.0 * (band.start < reached and lift < 24)
            base, reached = level + lift * pen.sx, max(reached, band.end)
            first, last = (3.6 * pen.sx * size / most for size in (band.first, band.last))
            draw_band(pen, band.start, band.end, base, first, last)
            sizes = " to ".join(dict.fromkeys(number(factor * size) for size in (band.first, band.last)))
            text = f"{sizes} {self.units.force}/{self.units.length}"
            at = between((band.end, base + last), (band.start, base + first), 0.65)
            pen.label(text, at, UP, LOAD_FONT, optional=k >= _MOST_LABELLED)
        many = len(case.loads) > _MOST_LABELLED
        for load in case.loads[:: stride(len(case.loads), _MOST_ARROWS)]:
            if live and load.fy < 0 and not load.fx and not load.position:
                self._spread(pen, load)
            self.draw_load(pen, load, factor, slight=many or not live)

    def _spread(self, pen: Pen, load: PointLoad) -> None:
        ring, half = self.arch.ring, half_spread(self.arch, load.x)
        x = np.clip(np.linspace(load.x - half, load.x + half, 25), ring.edges[0], ring.edges[-1])
        under, top = (
            pairs(np.column_stack([x, ring.height(x)])),
            (load.x, float(road(self.arch, np.array([load.x]))[0])),
        )
        if half:
            # It widens as far as the depth of the extrados under it, and bears straight down from there.
            depth = float(ring.height(np.array([load.x]))[0])
            slope = [(a, np.interp(abs(a - load.x), [0, half], [top[1], depth])) for a in x.tolist()]
            cone = shapely.make_valid(shapely.Polygon([*slope, (x[-1], self.window.top), (x[0], self.window.top)]))
            over = shapely.make_valid(
                shapely.Polygon([*under, (x[-1], self.window.bottom), (x[0], self.window.bottom)])
            )
            draw_shape(
                pen, cone.intersection(over), Style(ACTION.stroke, THIN, DASHED, TINTS[GREEN], faint=True), "load"
            )
        elif pen.mm(top, under[0]) > 1:
            pen.line([top, under[0]], ACTION, "line-of-action")

    def draw_load(self, pen: Pen, load: PointLoad, factor: float, *, slight: bool) -> None:
        point, size = (load.x, load.y), float(np.hypot(load.fx, load.fy))
        style, font = (LOAD, LOAD_FONT) if slight else (RESULTANT, RESULTANT_FONT)
        if size:
            tail = pen.step(point, (load.fx, load.fy), -9 if slight else -12)
            pen.arrow(tail, point, style, "load")
            text = amount(factor * size, self.units.force)
            text = text if factor == 1 or slight else f"{number(factor)} × {number(size)} = {text}"
            pen.label(text, tail, (-load.fx, -load.fy), font, optional=slight)
        if load.m:
            symbols.couple(pen, point, load.m > 0, LOAD, "load")
            pen.label(amount(factor * abs(load.m), self.units.moment), point, DOWN, LOAD_FONT, gap=5.0, optional=slight)
        if load.position:
            pen.dot(point, "load", 0.45, solid(GREEN))
