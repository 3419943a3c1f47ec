"""A rib on the board: its places, which follow the rise where that can be dragged, and how it is drawn."""

import math
from collections.abc import Sequence
from functools import cached_property, partial
from itertools import pairwise

import numpy as np

from graphstat.constructions.track import Track, wrenches
from graphstat.geometry import Line, Measure, Point
from graphstat.geometry.live_board import LiveBoard
from graphstat.lessons.chain import grid
from graphstat.lessons.scene import Dial, Handle, Panel, Part, Spot
from graphstat.model.axis import KNEE, distinct
from graphstat.model.curves import Catenary, Circle, Ellipse, Parabola
from graphstat.model.loads import Case, LineLoad
from graphstat.notation import round_step
from graphstat.plates.inks import MIDDLE_THIRD
from graphstat.sheet import symbols
from graphstat.sheet.style import EXTENSION, GREY, INK, LETTER, THIN, TINTS, Font, Style
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.strips import Strips
from graphstat.structures.rib.plates.ring import TIE

_THINNEST = 0.004  # of the rib's size: half the depth at which one of no known depth is drawn


class RibShape:
    """Places are round values of x, and wherever the rib or the case has something; `more` adds positions."""

    def __init__(self, board: LiveBoard, rib: Rib, case: Case, more: Sequence[float] = ()) -> None:
        self.board, self.rib, self.case, self.supports = board, rib, case, case.supports or rib.supports
        axis = rib.axis
        fine, coarse = grid(0.0, axis.span)
        self._hangers = axis.at_x(np.array(rib.tie.hangers[:60] if rib.tie else []))
        ends = distinct([0.0, 1.0], axis.at_x(coarse), case.breaks(rib), [rib.hinge], axis.corners(KNEE))
        marks = [*rib.stations.values(), *(load.position for load in case.loads), *axis.corners(1.0)[:100], *more]
        positions = distinct(ends, axis.at_x(fine), marks, self._hangers)
        # Legs, and the steep feet of an arch, have little x to go by.
        counts = np.round(np.hypot(*np.diff(axis.points(positions), axis=0).T) / round_step(axis.size / 70) - 0.3)
        gaps = zip(pairwise(positions), counts.astype(int), strict=True)
        self.positions = distinct(*(np.linspace(a, b, max(count, 1) + 1) for (a, b), count in gaps))
        legs = [k for k, steep in enumerate(np.abs(axis.tangents(self.positions)[:, 0]) < 0.5) if steep and not k % 8]
        self._bounds = sorted({*map(self.place, ends), *legs})
        self.rise = self._rise()
        self.points, self.tangents = self._axis()
        self.a, self.b = board.origin, board.point(*axis.end)

    def place(self, position: float) -> int:
        return int(np.argmin(np.abs(self.positions - position)))

    @cached_property
    def track(self) -> Track:
        running = np.zeros((len(self.positions), 3))
        if self.case.distributed:
            parts = Strips(self.rib, self.case, ()).between(self.positions[:-1], self.positions[1:])
            running[1:] = np.cumsum(wrenches([part.load for part in parts]), axis=0)
        return Track(self.points, running, self._bounds)

    def _rise(self) -> Dial | None:
        """A new rise would change the elastic weights of other ribs, and any load that goes by the rib's shape."""
        axis = self.rib.axis
        by_span = all(isinstance(load, LineLoad) and not load.per_length for load in self.case.distributed)
        if not (self.supports.determinate and by_span and isinstance(axis, Parabola | Catenary | Ellipse | Circle)):
            return None
        if axis.height < 0 or (isinstance(axis, Circle) and (axis.level or axis.height > 0.49 * axis.span)):
            return None
        step = round_step(axis.height / 20)
        most = min(1.3 * axis.height, 0.49 * axis.span if isinstance(axis, Circle) else math.inf)
        return Dial(self.board.dial(axis.height), step, 0.0, max(axis.height, step * math.floor(most / step)))

    def _axis(self) -> tuple[list[Point], list[Line]]:
        board, axis = self.board, self.rib.axis
        xy, tangents = axis.points(self.positions), axis.tangents(self.positions)
        tangents[0] = axis.tangents(self.positions[:1], after=True)[0]
        if self.rise is None:
            points = [board.point(x, y) for x, y in xy.tolist()]
            return points, [board.line(point, *way) for point, way in zip(points, tangents.tolist(), strict=True)]
        if isinstance(axis, Circle):
            return self._arc(xy[:, 0].tolist(), self.rise.number)
        # The other curves are only stretched from their chord.
        stretch, slope = self.rise.number / self.rise.number.value, axis.end[1] / axis.span
        points = [board.lay_off(board.point(x, slope * x), board.up, stretch * (y - slope * x)) for x, y in xy.tolist()]
        tips = [board.plot(dx, stretch * (dy - slope * dx) + slope * dx) for dx, dy in tangents.tolist()]
        return points, [board.parallel(board.join(board.origin, tip), p) for tip, p in zip(tips, points, strict=True)]

    def _arc(self, xs: list[float], rise: Measure) -> tuple[list[Point], list[Line]]:
        """With no rise the centre is at infinity, and the arc is its chord."""
        board, half = self.board, self.rib.axis.span / 2
        radius = (board.ratio(half * half, rise) + rise) / 2
        centre, points, tangents = board.plot(half, rise - radius), [], []
        for x in xs:
            point = board.plot(x, board.mean_proportional(radius + (x - half), radius - (x - half)) + rise - radius)
            points.append(board.either(point, board.point(x, 0.0)))
            tangent = board.perpendicular(board.join(point, centre), point)
            tangents.append(board.either(tangent, board.line(points[-1], 1.0, 0.0)))
        return points, tangents

    def normal(self, place: int) -> Line:
        """A unit segment, outwards."""
        board, point = self.board, self.points[place]
        across = board.perpendicular(self.tangents[place], point)
        return board.join(point, board.lay_off(point, across, board.ratio(1.0, board.length(across))))

    def draw(self, panel: Panel) -> None:
        board, rib, axis = self.board, self.rib, self.rib.axis
        for place in map(self.place, self._hangers):
            foot = board.divide(self.a, self.b, self.points[place].x / axis.span)
            panel.line([foot, self.points[place]], Style(GREY, THIN * 1.3), "hanger")
        panel.line([self.a, self.b], TIE if rib.tie else EXTENSION, "tie" if rib.tie else "chord")
        halves = np.maximum(rib.depths(self.positions) / 2, _THINNEST * axis.size)
        panel.shape(self._beside(halves) + self._beside(-halves)[::-1], Style(INK, 0.28, fill=TINTS[INK]), "ring")
        for side in (-1, 1) if rib.section.depth and not self.supports.pinned else ():
            panel.line(self._beside(side * halves / 3), MIDDLE_THIRD, "middle-third")
        for name, point, position, outward in (("A", self.a, 0.0, -1), ("B", self.b, 1.0, 1)):
            ground = (outward * axis.tangents(np.array([position]))[0]).tolist()
            held = symbols.roller if rib.tie and name == "B" else symbols.pin
            fixed = partial(symbols.fixed_end, ground=ground, half=5.5)
            panel.symbol(point, held if self.supports.pinned else fixed)
            panel.label(name, Spot(point, 3.6 * outward, 3.0), LETTER)
        panel.hold(board.point(axis.span / 2, self.rise.most if self.rise else axis.rise * 1.05))

    def draw_rise(self, panel: Panel) -> None:
        if self.rise is not None:
            crown, foot = self.points[self.place(self.rib.axis.crown)], self.board.divide(self.a, self.b, 0.5)
            grip = Spot(crown, 0.0, -7.0)
            says: list[Part] = [self.rise.number, f" {panel.unit}"]
            panel.line([foot, crown], EXTENSION, "dimension")
            panel.label(["rise ", *says], Spot(self.board.divide(foot, crown, 0.3), 1.2), Font(2.5), optional=True)
            panel.handle(Handle("free", "Rise", grip, (None, self.rise), says))

    def _beside(self, offsets: np.ndarray) -> list[Point]:
        if self.rise is None:
            return [self.board.point(x, y) for x, y in self.rib.beside(self.positions, offsets).tolist()]
        return [self.board.lay_off(self.points[k], self.normal(k), by) for k, by in enumerate(offsets.tolist())]
