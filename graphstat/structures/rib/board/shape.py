"""A rib on a live board: its places, which follow the rise where that can be dragged, and its drawing."""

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
from graphstat.model.axis import KNEE, Axis, distinct
from graphstat.model.curves import Catenary, Circle, Ellipse, Parabola
from graphstat.model.loads import Case, LineLoad
from graphstat.model.quadrature import Array
from graphstat.notation import round_step
from graphstat.plates.inks import MIDDLE_THIRD
from graphstat.sheet import symbols
from graphstat.sheet.style import EXTENSION, GREY, INK, LETTER, THIN, TINTS, Font, Style
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.strips import Strips
from graphstat.structures.rib.plates.ring import TIE

_THINNEST = 0.004  # of the rib's size: half the depth at which one of no known depth is drawn
_MOST_HANGERS = 60
_MOST_CORNERS = 100
_PLACES_TO_A_STRIP = 8  # on a leg
_HIGHEST_ARC = 0.49  # of the span: just short of a semicircle


class RibShape:
    """The axis as a row of places, each with its position, point and tangent.

    Places are at round values of x, wherever the rib or the case has something, and at the
    positions `more`. `rise` is the dial of the rise, if it has one.
    """

    def __init__(self, board: LiveBoard, rib: Rib, case: Case, *, more: Sequence[float] = ()) -> None:
        self.board = board
        self.rib = rib
        self.case = case
        self.supports = case.supports or rib.supports
        axis = rib.axis

        fine, coarse = grid(0.0, axis.span)
        self._hangers = axis.at_x(np.array(rib.tie.hangers[:_MOST_HANGERS] if rib.tie else []))
        strip_ends = distinct([0.0, 1.0], axis.at_x(coarse), case.breaks(rib), [rib.hinge], axis.corners(KNEE))
        loads = [load.position for load in case.loads]
        landmarks = [*rib.stations.values(), *loads, *axis.corners(1.0)[:_MOST_CORNERS], *more]
        self.positions = _filled_in(axis, distinct(strip_ends, axis.at_x(fine), landmarks, self._hangers))

        cosines, _ = axis.tangents(self.positions).T
        steep = np.flatnonzero(np.abs(cosines) < 0.5).tolist()
        on_legs = [place for place in steep if place % _PLACES_TO_A_STRIP == 0]
        self._strip_ends = sorted({*map(self.place, strip_ends), *on_legs})

        self.rise = self._rise_dial()
        self.points, self.tangents = self._axis()
        self.a = board.origin
        self.b = board.point(*axis.end)

    def place(self, position: float) -> int:
        """The place nearest to a position."""
        return int(np.argmin(np.abs(self.positions - position)))

    @cached_property
    def track(self) -> Track:
        """The places, with the distributed load as far as each."""
        running = np.zeros((len(self.positions), 3))
        if self.case.distributed:
            gaps = Strips(self.rib, self.case, ()).between(self.positions[:-1], self.positions[1:])
            running[1:] = np.cumsum(wrenches([gap.load for gap in gaps]), axis=0)
        return Track(self.points, running, self._strip_ends)

    def _rise_dial(self) -> Dial | None:
        """There is none if a new rise would change the elastic weights, or the loads."""
        axis = self.rib.axis
        by_span = all(isinstance(load, LineLoad) and not load.per_length for load in self.case.distributed)
        if not (self.supports.determinate and by_span):
            return None
        if not isinstance(axis, Parabola | Catenary | Ellipse | Circle) or axis.height < 0:
            return None
        highest = 1.3 * axis.height
        if isinstance(axis, Circle):
            if axis.level or axis.height > _HIGHEST_ARC * axis.span:
                return None
            highest = min(highest, _HIGHEST_ARC * axis.span)
        step = round_step(axis.height / 20)
        most = max(axis.height, step * math.floor(highest / step))
        return Dial(self.board.dial(axis.height), step, least=0.0, most=most)

    def _axis(self) -> tuple[list[Point], list[Line]]:
        """The point and the tangent at each place."""
        board = self.board
        axis = self.rib.axis
        given = axis.points(self.positions)
        directions = axis.tangents(self.positions)
        directions[0] = axis.tangents(self.positions[:1], after=True)[0]
        if self.rise is None:
            points = [board.point(x, y) for x, y in given.tolist()]
            tangents = [board.line(point, *way) for point, way in zip(points, directions.tolist(), strict=True)]
            return points, tangents
        if isinstance(axis, Circle):
            return self._arc([x for x, _ in given.tolist()], self.rise.number)
        return self._stretched(given, directions, self.rise.number)

    def _stretched(self, given: Array, directions: Array, rise: Measure) -> tuple[list[Point], list[Line]]:
        """A parabola, an ellipse or a catenary takes a new rise by stretching from its chord."""
        board = self.board
        span, height_of_b = self.rib.axis.end
        slope = height_of_b / span
        stretch = rise / rise.value  # over the rise that it starts with
        points = []
        tangents = []
        for (x, y), (dx, dy) in zip(given.tolist(), directions.tolist(), strict=True):
            on_chord = board.point(x, slope * x)
            point = board.lay_off(on_chord, board.up, stretch * (y - slope * x))
            tip = board.plot(dx, stretch * (dy - slope * dx) + slope * dx)
            points.append(point)
            tangents.append(board.parallel(board.join(board.origin, tip), point))
        return points, tangents

    def _arc(self, xs: Sequence[float], rise: Measure) -> tuple[list[Point], list[Line]]:
        """The circle through A, B and the crown. With no rise it is the chord."""
        board = self.board
        half_span = self.rib.axis.span / 2
        radius = (board.ratio(half_span * half_span, rise) + rise) / 2
        centre = board.plot(half_span, rise - radius)
        points = []
        tangents = []
        for x in xs:
            from_crown = x - half_span
            above_centre = board.mean_proportional(radius + from_crown, radius - from_crown)
            on_arc = board.plot(x, above_centre + rise - radius)
            square_to_radius = board.perpendicular(board.join(on_arc, centre), on_arc)
            point = board.either(on_arc, board.point(x, 0.0))
            points.append(point)
            tangents.append(board.either(square_to_radius, board.line(point, 1.0, 0.0)))
        return points, tangents

    def normal(self, place: int) -> Line:
        """A unit segment, outwards."""
        board = self.board
        point = self.points[place]
        outward = board.perpendicular(self.tangents[place], point)
        tip = board.lay_off(point, outward, board.ratio(1.0, board.length(outward)))
        return board.join(point, tip)

    def draw(self, panel: Panel) -> None:
        """The ring on its supports, with any tie and hangers."""
        board = self.board
        rib = self.rib
        axis = rib.axis
        for position in self._hangers:
            top = self.points[self.place(position)]
            foot = board.divide(self.a, self.b, top.x / axis.span)
            panel.line([foot, top], Style(GREY, THIN * 1.3), "hanger")
        if rib.tie:
            panel.line([self.a, self.b], TIE, "tie")
        else:
            panel.line([self.a, self.b], EXTENSION, "chord")

        half_depths = np.maximum(rib.depths(self.positions) / 2, _THINNEST * axis.size)
        extrados = self._beside(half_depths)
        intrados = self._beside(-half_depths)
        panel.shape([*extrados, *reversed(intrados)], Style(INK, 0.28, fill=TINTS[INK]), "ring")
        if rib.section.depth and not self.supports.pinned:
            panel.line(self._beside(-half_depths / 3), MIDDLE_THIRD, "middle-third")
            panel.line(self._beside(half_depths / 3), MIDDLE_THIRD, "middle-third")

        self._draw_support(panel, "A", self.a, position=0.0, outward=-1)
        self._draw_support(panel, "B", self.b, position=1.0, outward=1)
        highest = self.rise.most if self.rise else axis.rise * 1.05
        panel.hold(board.point(axis.span / 2, highest))

    def _draw_support(self, panel: Panel, name: str, point: Point, *, position: float, outward: int) -> None:
        if not self.supports.pinned:
            [tangent] = self.rib.axis.tangents(np.array([position]))
            panel.symbol(point, partial(symbols.fixed_end, ground=(outward * tangent).tolist(), half=5.5))
        elif self.rib.tie and name == "B":
            panel.symbol(point, symbols.roller)
        else:
            panel.symbol(point, symbols.pin)
        panel.label(name, Spot(point, 3.6 * outward, 3.0), LETTER)

    def draw_rise(self, panel: Panel) -> None:
        """The dimension of the rise with its handle, if it has one."""
        if self.rise is None:
            return
        board = self.board
        crown = self.points[self.place(self.rib.axis.crown)]
        foot = board.divide(self.a, self.b, 0.5)
        says: list[Part] = [self.rise.number, f" {panel.unit}"]
        panel.line([foot, crown], EXTENSION, "dimension")
        panel.label(["rise ", *says], Spot(board.divide(foot, crown, 0.3), 1.2), Font(2.5), optional=True)
        panel.handle(Handle("free", "Rise", Spot(crown, 0.0, -7.0), (None, self.rise), says))

    def _beside(self, offsets: Array) -> list[Point]:
        """A line that lies `offsets` outside the axis."""
        board = self.board
        if self.rise is None:
            return [board.point(x, y) for x, y in self.rib.beside(self.positions, offsets).tolist()]
        return [
            board.lay_off(self.points[place], self.normal(place), offset)
            for place, offset in enumerate(offsets.tolist())
        ]


def _filled_in(axis: Axis, positions: Array) -> Array:
    """With more wherever these lie far apart: legs, and the steep feet of an arch, have little x to go by."""
    lengths = np.hypot(*np.diff(axis.points(positions), axis=0).T)
    counts = np.round(lengths / round_step(axis.size / 70) - 0.3).astype(int)
    gaps = zip(pairwise(positions), counts, strict=True)
    return distinct(*(np.linspace(start, end, max(count, 1) + 1) for (start, end), count in gaps))
