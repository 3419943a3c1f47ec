"""Vertical loads, single or in strips, laid off in order on one line."""

from bisect import bisect_right
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from graphstat.constructions.force_polygon import Force, force_polygon
from graphstat.geometry import Measure, Point
from graphstat.structures.beam.construction.base_line import BaseLine


class AreaAndMoment(NamedTuple):
    """An area that ends at some point, and its anticlockwise moment about that point."""

    area: Measure
    moment: Measure


# The load on a strip, from its start as far as any point of it.
LoadSoFar = Callable[[Point], AreaAndMoment]


@dataclass(frozen=True)
class Trapezium:
    """A load per length that runs straight from `first` at `start` to `last` at `end`."""

    base: BaseLine
    start: Point
    end: Point
    first: Measure
    last: Measure

    def intensity(self, point: Point) -> Measure:
        share = self.base.run(self.start, point) / self.base.run(self.start, self.end)
        return self.first + (self.last - self.first) * share

    def between(self, start: Point, end: Point) -> "Trapezium":
        return Trapezium(self.base, start, end, self.intensity(start), self.intensity(end))

    def so_far(self, point: Point) -> AreaAndMoment:
        """The load from the start as far as a point."""
        weigh = self.base.board.weigh
        width = self.base.run(self.start, point)
        reached = self.intensity(point)
        return AreaAndMoment(
            area=weigh(self.first, 1 / 2, reached, 1 / 2) * width,
            moment=weigh(self.first, 1 / 3, reached, 1 / 6) * width * width,
        )

    def before(self, point: Point) -> AreaAndMoment:
        """The same for a point anywhere on the axis, even clear of the load."""
        base = self.base
        share = base.run(self.start, point) / base.run(self.start, self.end)
        reached = base.board.divide(self.start, self.end, base.clamped(share, 0.0, 1.0))
        area, moment = self.so_far(reached)
        return AreaAndMoment(area, moment + area * base.run(reached, point))


@dataclass(frozen=True)
class VerticalLoad:
    """A downward force: a single load, or the resultant of the strip from x = `start` to `end`."""

    force: Force
    start: float
    end: float
    so_far: LoadSoFar | None = None
    name: str = ""

    @property
    def is_strip(self) -> bool:
        return self.start < self.end


def strip(base: BaseLine, start: Point, end: Point, so_far: LoadSoFar) -> VerticalLoad:
    """The resultant of a strip. It acts at the centroid, if that lies on the strip."""
    board = base.board
    size, moment = so_far(end)
    width = base.run(start, end)
    couple = None
    if size.value and 0 <= moment.value / size.value <= width.value:
        point = board.lay_off(end, base.across, -moment / size, role="load")
    else:
        point = board.divide(start, end, 0.5, role="load")
        if size.value or moment.value:
            couple = moment - size * width / 2
    line_of_action = board.parallel(base.down, point, role="line-of-action")
    return VerticalLoad(Force(line_of_action, size, couple), start.x, end.x, so_far)


class LoadLine:
    """The loads of a beam from left to right, and their force polygon. `name` says whose they are."""

    def __init__(self, base: BaseLine, loads: Iterable[VerticalLoad], name: str) -> None:
        self.base = base
        self.name = name
        self.loads = sorted(loads, key=lambda load: (load.start, load.end))
        forces = [load.force for load in self.loads]
        self.polygon = force_polygon(base.board, forces, figure=f"forces of {name}")
        # A cut just left of x has passed a strip that ends there, but not a single load.
        self._ends = [(load.end, not load.is_strip) for load in self.loads]

    def passed(self, x: float, *, right: bool) -> int:
        """How many loads lie wholly before a cut just left or right of x."""
        return bisect_right(self._ends, (x, right))
