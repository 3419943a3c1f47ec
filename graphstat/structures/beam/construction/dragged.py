"""The little that only a dragged beam needs. Its closing lines and reactions are the sheet's own.

A sheet gives each span its own pole, and cuts its strips afresh at every single load. A replay
can do neither, because loads pass from span to span. So here one funicular carries the whole
beam, the strips are fixed, and which string or closing line a cut lies on is a choice. Neither the
poles nor the strips change any result.
"""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from graphstat.constructions.funicular import Funicular
from graphstat.constructions.track import TrackLoads
from graphstat.geometry import Measure, Point
from graphstat.geometry.construction import Index, Indexed
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.structures.beam.construction.base_line import BaseLine
from graphstat.structures.beam.construction.funiculars import (
    BayClosing,
    BeamFunicular,
    CurvePoint,
    CutReading,
    FunicularOfVerticals,
)
from graphstat.structures.beam.construction.given import StiffnessAndSettlement
from graphstat.structures.beam.construction.lengthwise import LoadsAlong
from graphstat.structures.beam.construction.moments import ClosedBeam
from graphstat.structures.beam.model.loads import loads_across


def running_load(case: Case, x: Array) -> Array:
    """The distributed load as far as each x, as a `Track` takes it. Loads begin and end at these places."""
    widths = np.diff(x)
    parts = np.zeros((len(x), 3))
    for load in loads_across(case):
        covered = (load.start <= x[:-1]) & (x[1:] <= load.end)
        intensities = np.interp(x, [load.start, load.end], [load.first, load.last])
        near = np.where(covered, intensities[:-1], 0.0)
        far = np.where(covered, intensities[1:], 0.0)
        sizes = (near + far) / 2 * widths
        about_near_end = (near + 2 * far) / 6 * widths**2
        parts[1:, 1] -= sizes
        parts[1:, 2] -= sizes * x[:-1] + about_near_end
    return np.cumsum(parts, axis=0)


class TrackPlaces:
    """The places of a beam's track, each with its point of the axis. Some are picked by a drag."""

    def __init__(self, base: BaseLine, x: Sequence[float]) -> None:
        self.base = base
        self.x = x
        self.points = [base.mark(each) for each in x]
        self._row = base.board.row(self.points)
        self._indices: dict[Point, Index] = {point: k for k, point in enumerate(self.points)}

    def nearest(self, x: float) -> int:
        return int(np.argmin(np.abs(np.array(self.x) - x)))

    def point(self, index: Index) -> Point:
        point = self.base.board.pick(self._row, index)
        self._indices[point] = index
        return point

    def index(self, point: Point) -> Index:
        return self._indices[point]


class DraggedFunicular(BeamFunicular):
    """One funicular for loads that take their order afresh after a drag.

    single_places: the index on the track of each single load.
    load_ends: that of each place where a distributed load begins or ends.
    """

    def __init__(
        self,
        places: TrackPlaces,
        loads: TrackLoads,
        pole: Point,
        *,
        single_places: Sequence[Measure],
        load_ends: Sequence[int],
    ) -> None:
        super().__init__(places.base, loads.polygon, pole)
        self.places = places
        self._loads = loads
        self._single_places = single_places
        self._load_ends = load_ends
        self.strings = FunicularOfVerticals(self.base, loads.polygon, pole, self.base.origin, self.distance)
        self._lacking_load, self._lacking_moment = self._lacking()

    def _lacking(self) -> tuple[Indexed[Measure], Indexed[Measure]]:
        """Inside a strip, a string has the whole strip behind it, or none of it.

        These are the load and the anticlockwise moment that make up the difference, at each place.
        """
        running = self._loads.track.running
        lacking = np.zeros_like(running)
        for strip in self._loads.strips:
            for place in range(strip.first + 1, strip.last):
                reached = strip.last if strip.key < place else strip.first
                lacking[place] = running[place] - running[reached]
        _, upward, about_origin = lacking.T
        about_place = about_origin - upward * self.places.x
        return self.board.numbers((-upward).tolist()), self.board.numbers(about_place.tolist())

    def of_span(self, span: int) -> Funicular:
        return self.strings

    def breaks(self, start: float, end: float) -> Sequence[Point]:
        """A load that stands or ends elsewhere is counted at the nearer end, where it parts nothing."""
        board = self.board
        first, last = (self.places.index(self.base.points[x]) for x in (start, end))
        load_ends = sorted(set(self._load_ends))
        if isinstance(first, int) and isinstance(last, int):
            load_ends = [k for k in load_ends if first < k < last]
        places = [*board.numbers(load_ends), *self._single_places]
        inner = [self.base.clamped(place, first, last) for place in places]
        row = board.row(inner)
        order = board.order(row)
        in_order: list[Index] = [board.pick(row, board.pick(order, k)) for k in range(len(inner))]
        return [self.places.point(index) for index in [first, *in_order, last]]

    def on_curve(self, point: Point, *, right: bool) -> CurvePoint:
        base = self.base
        place = self.places.index(point)
        string = self.strings.string(self._loads.passed(place, after=right))
        assert string.line is not None
        on_string = base.over(string.line, point)
        if not self._loads.strips:
            return CurvePoint(on_string, string.tip)
        load = self.board.pick(self._lacking_load, place)
        moment = self.board.pick(self._lacking_moment, place)
        return CurvePoint(base.lowered(on_string, -moment / self.distance), base.lowered(string.tip, load))


class DraggedBeam(ClosedBeam):
    """A closed beam whose supports may be dragged past a cut, which then lies in another bay."""

    def __init__(self, funicular: DraggedFunicular, given: StiffnessAndSettlement, along: LoadsAlong) -> None:
        super().__init__(funicular, given, along)
        board = self.board
        self._places = funicular.places
        seats = [self._places.index(self.base.points[x]) for x in self.beam.seats]
        self._seats = board.row([each if isinstance(each, Measure) else board.number(each) for each in seats])
        self._lines = board.row([closing.line for closing in self.closings])
        self._divisions = board.row([closing.division for closing in self.closings])

    def read(self, point: Point, *, right: bool) -> CutReading:
        board = self.board
        beside = self._places.index(point) + (0.25 if right else -0.25)
        bay = board.rank(self._seats, beside)
        closing = BayClosing(board.pick(self._lines, bay), board.pick(self._divisions, bay))
        return self.funicular.read(closing, point, right=right)


def dragged_normal_forces(closed: ClosedBeam, places: TrackPlaces) -> list[Measure]:
    """N at the start and at the end of each gap of the track. The single forces take their order afresh."""
    board = closed.board
    base = closed.base
    forces = closed.lengthwise.forces
    along = board.row([base.run(base.origin, push.point) for push in forces.pushes])
    sizes = board.row([push.size for push in forces.pushes])
    order = board.order(along)
    tensions = [board.total([])]
    for k in range(len(sizes)):
        tensions.append(tensions[-1] - board.pick(sizes, board.pick(order, k)))
    after_each = board.row(tensions)

    spread = {point: board.total([load.before(point).area for load in forces.spread]) for point in places.points}
    normals = []
    for start, end in pairwise(places.points):
        from_single_forces = board.pick(after_each, board.rank(along, (start.x + end.x) / 2))
        normals += [from_single_forces - spread[start], from_single_forces - spread[end]]
    return normals


class MomentPeaks:
    """The extremes of M, from two cuts in each gap of the track: one at its start and one at its end.

    A sheet puts a cut where V is zero. A replay cannot add one, so it adds the area of V to M instead.
    """

    def __init__(self, places: TrackPlaces, moments: Sequence[Measure], shears: Sequence[Measure]) -> None:
        self._board = board = places.base.board
        self._moments = board.row(moments)
        self._shears = board.row(shears)
        self._widths = board.numbers(np.diff(places.x).tolist())
        self._order = board.order(self._moments)

    def extreme(self, sign: float) -> Measure:
        """The greatest M for a `sign` of 1, and the least for -1. It lies at or beside the extreme cut."""
        board = self._board
        cut = board.pick(self._order, -1 if sign > 0 else 0)
        at_cut = board.pick(self._moments, cut) * sign
        candidates = [at_cut]
        last_gap = len(self._widths) - 1
        for side in (-1, 1):
            gaps = np.clip((np.arange(len(self._moments)) + side) // 2, 0, last_gap)
            gap = board.pick(board.numbers(gaps.tolist()), cut)
            candidates.append(self._within(gap, sign, otherwise=at_cut))
        return board.greatest(candidates) * sign

    def _within(self, gap: Measure, sign: float, *, otherwise: Measure) -> Measure:
        """M times `sign`, where V falls through zero in a gap."""
        board = self._board
        width = board.pick(self._widths, gap)
        first_cut = gap * 2
        last_cut = first_cut + 1
        first_moment = board.pick(self._moments, first_cut) * sign
        last_moment = board.pick(self._moments, last_cut) * sign
        first = board.pick(self._shears, first_cut) * sign
        last = board.pick(self._shears, last_cut) * sign

        # At the part t of the gap, V = first + slope t + bow t². Its mean is the slope of the chord of M.
        mean = (last_moment - first_moment) / width
        bow = board.weigh(first, 3, last, 3, mean, -6)
        slope = last - first - bow
        root = board.mean_proportional(slope * slope - first * bow * 4, board.number(1.0))
        t = board.ratio(first * 2, root - slope)
        area = (first + slope * t / 2 + bow * t * t / 3) * t * width

        if_it_starts_positive = board.choose(board.below(last, 0.0), no=otherwise, yes=first_moment + area)
        return board.choose(board.below(-first, 0.0), no=otherwise, yes=if_it_starts_positive)
