"""A beam under loads that move: its funicular, its closing lines, and what is read between them."""

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from graphstat.constructions.force_polygon import handy_pole
from graphstat.constructions.funicular import Funicular
from graphstat.constructions.track import Track
from graphstat.geometry import Line, Measure, Point
from graphstat.geometry.live_board import LiveBoard
from graphstat.lessons.chain import Chain, grid
from graphstat.lessons.drawing import FreePoint
from graphstat.lessons.scene import Dial
from graphstat.model.axis import SAME_PLACE
from graphstat.model.loads import Case, PointLoad
from graphstat.model.quadrature import Array
from graphstat.notation import round_step
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.construction.influence import MovedSupport
from graphstat.structures.beam.model import Beam, load_places

Index = Measure | int  # of a place along the beam


def _places(beam: Beam, marks: Sequence[float], rounds: Array) -> list[float]:
    apart = np.abs(rounds[:, None] - np.array(marks)).min(axis=1) > 1e3 * SAME_PLACE * beam.length
    return sorted({*marks, *rounds[apart].tolist()})


def _running(case: Case, xs: Array) -> Array:
    """The distributed load as far as each place, and its moment about the origin."""
    parts, widths = np.zeros((len(xs), 3)), np.diff(xs)
    for load in case.line_loads:
        heights = np.interp(xs, [load.start, load.end], [load.first, load.last])
        near, far = (side * (xs[:-1] >= load.start) * (xs[1:] <= load.end) for side in (heights[:-1], heights[1:]))
        sizes = (near + far) / 2 * widths
        parts[1:, 1] -= sizes
        parts[1:, 2] -= sizes * xs[:-1] + (near + 2 * far) / 6 * widths**2
    return np.cumsum(parts, axis=0)


class LiveBeam:
    """`closings` has a line for each bay: the left overhang, each span, and the right overhang.

    Statics closes a determinate beam, whose supports and hinges may then be dragged. The reactions of any other are
    read from the elastic lines `moved`, and `drawn` supplies what no single load causes. With no `drawn`, the one
    load only rolls along.
    """

    def __init__(
        self,
        board: LiveBoard,
        beam: Beam,
        case: Case,
        moved: Sequence[MovedSupport],
        drawn: BeamCase | None = None,
        more: Sequence[float] = (),
    ) -> None:
        self.board, self.beam, self._drawn = board, beam, drawn
        fine, coarse = grid(0.0, beam.length)
        breaks = sorted({*beam.knots, *load_places(case)})
        self.xs = _places(beam, [*breaks, *beam.stations.values(), *more], fine)
        self.points = [board.point(x, 0.0) for x in self.xs]
        bounds = sorted(set(map(self.place, [*breaks, *coarse.tolist()])))
        loads = [(load, self.place(load.x)) for load in sorted(case.loads, key=lambda load: load.x)]
        spare = PointLoad(0.0, 0.0, 0.0, 0.0 if drawn else -1.0, name="P"), self.place(0.3 * beam.length)
        track = Track(self.points, _running(case, np.array(self.xs)), bounds)
        self.chain = Chain(board, track, loads or [spare], turns=drawn is not None, vertical=True)
        self.scale = max(self.chain.scale, drawn.force if drawn else 0.0)
        self.dials = self._dials() if drawn and not beam.redundants else {}
        self._seats = board.row([board.number(0.0) + self.index(x) for x in beam.seats])

        distance, level = handy_pole(self.chain.loads.forces, 0.0, beam.length, self.scale)
        deepest = float(np.abs(drawn.values["M"]).max()) if drawn else 0.25 * beam.reach
        distance = max(distance, 7 * deepest / beam.length)
        step = round_step(distance / 8)
        self.pole = FreePoint.at(board, step * round(distance / step), level, self.scale)
        self.distance = board.coordinates(self.pole.point)[0]
        self.funicular = Funicular(board, self.chain.loads.polygon, self.pole.point, board.origin)
        self._curve: dict[tuple[int, bool], tuple[Point, Point]] = {}
        spans = self._by_influence(moved) if beam.redundants else self._by_statics()
        self.closings = [self.funicular.line(0), *spans, self.funicular.line(-1)]
        tips = self.chain.loads.polygon.vertices
        inner = [board.meet(board.parallel(line, self.pole.point), board.up) for line in spans]
        self.divisions = [tips[0], *inner, tips[-1]]
        self._rows = board.row(self.closings), board.row(self.divisions)

    def place(self, x: float) -> int:
        return int(np.argmin(np.abs(np.array(self.xs) - x)))

    def index(self, x: float) -> Index:
        """The place of the support or the hinge that starts at x."""
        return self.dials[x].number if x in self.dials else self.place(x)

    def at(self, x: float) -> Point:
        return self.board.pick(self.chain.points, self.index(x))

    def over(self, line: Line, point: Point) -> Point:
        return self.board.meet(line, self.board.parallel(self.board.up, point))

    def _dials(self) -> dict[float, Dial]:
        """Each may go nearly halfway to its neighbours, so that they keep their order and the beam stands."""
        beam, last, dials = self.beam, len(self.xs) - 1, {}
        knots = sorted({*beam.seats, *beam.hinges})
        places = [self.place(x) for x in knots]
        still = {
            s.x for s in beam.supports if s.fixed or s.x in beam.hinges or (s.kind == "pin" and len(self.holders) > 1)
        }
        for k, (x, place) in enumerate(zip(knots, places, strict=True)):
            least = (places[k - 1] + place) // 2 + 1 if k else 0
            most = (places[k + 1] + place - 1) // 2 if k + 1 < len(knots) else last
            if x not in still and least < most:
                dials[x] = Dial(self.board.dial(place), 1, least, most)
        return dials

    @cached_property
    def holders(self) -> list[float]:
        return [support.x for support in self.beam.supports if support.kind != "roller"]

    def on_curve(self, place: int, *, after: bool) -> tuple[Point, Point]:
        """The true funicular over a place, and the level of the load line that goes with it."""
        if (place, after) not in self._curve:
            tip, moment = self.chain.loads.cut(self.funicular, place, after=after)
            self._curve[place, after] = self.board.plot(self.xs[place], moment / self.distance), tip
        return self._curve[place, after]

    def _by_statics(self) -> list[Line]:
        """Draw every closing line of which two points are known; each gives its neighbours one more."""
        board, beam, lines = self.board, self.beam, dict[int, Line]()
        curve = board.row([self.on_curve(k, after=True)[0] for k in range(len(self.xs))] if beam.hinges else [])
        hinges = {x: board.pick(curve, self.index(x)) for x in beam.hinges}
        known = {x: point for x, point in hinges.items() if x in beam.seats}
        for k in (0, -1):
            if not beam.supports[k].fixed:
                known[beam.seats[k]] = self.over(self.funicular.line(k), self.at(beam.seats[k]))
        for span in [*range(len(beam.spans)), *reversed(range(len(beam.spans)))]:
            points = [known[x] for x in beam.spans[span] if x in known] + [hinges[x] for x in beam.hinges_in(span)]
            if span not in lines and len(points) > 1:
                lines[span] = board.join(points[0], points[1])
                for support in beam.supports[span : span + 2]:
                    if not support.fixed:
                        known.setdefault(support.x, self.over(lines[span], self.at(support.x)))
        return [lines[span] for span in range(len(beam.spans))]

    def _by_influence(self, moved: Sequence[MovedSupport]) -> list[Line]:
        """Each reaction is laid off on the load line. Its ray gives the next closing line, lifted by any couple."""
        board, lines, division = self.board, [self.funicular.line(0)], self.chain.loads.polygon.vertices[0]
        found: Mapping[tuple[str, bool], Measure] = {
            (each.support.name, each.turned): self._sum(each) for each in moved
        }
        for support in self.beam.supports[:-1]:
            division = board.lay_off(division, board.up, -found[support.name, False])
            start = self.over(lines[-1], self.at(support.x))
            if support.fixed:
                start = board.lay_off(start, board.up, -found[support.name, True] / self.distance)
            lines.append(board.parallel(board.join(division, self.pole.point), start))
        return lines[1:]

    def _sum(self, moved: MovedSupport) -> Measure:
        """A force is multiplied by the ordinate of the elastic line, and a couple by its slope."""
        board, line, terms = self.board, moved.line, []
        readings = [line.read(x, right=x == 0) for x in self.xs]
        ordinates = board.numbers([-each.moment.value for each in readings])
        slopes = board.numbers([each.shear.value for each in readings])
        for each, force in zip(self.chain.placed, self.chain.loads.forces, strict=False):
            terms.append(force.size * board.pick(ordinates, each.place))
            terms += [] if force.couple is None else [force.couple * board.pick(slopes, each.place)]
        total = board.total(terms)
        if self._drawn is None:
            return total
        start = self._drawn.closed.reactions[self.beam.supports.index(moved.support)]
        return total + ((start.m if moved.turned else start.fy).value - total.value)

    def reaction(self, k: int) -> dict[str, Measure]:
        """A force along the beam is shared between the supports that hold it, by the law of the lever."""
        board, support = self.board, self.beam.supports[k]
        found = {"fy": board.measure(self.divisions[k + 1], self.divisions[k], board.up)}
        if support.kind != "roller":
            shares = board.numbers(np.interp(self.xs, self.holders, np.equal(self.holders, support.x) * -1.0).tolist())
            pushes = [(each.load.force, board.pick(shares, each.place)) for each in self.chain.placed]
            found["fx"] = board.total([f.size * board.sideways(f.line_of_action) * share for f, share in pushes])
        if support.fixed:
            before, beyond = (self.over(line, self.at(support.x)) for line in self.closings[k : k + 2])
            found["m"] = board.measure(beyond, before, board.up) * self.distance
        return found

    def cut(self, place: int, *, after: bool) -> tuple[Point, Measure, Measure]:
        """The point of the closing line over a place, V and M: just left of anything there, or just `after` it."""
        board, (point, level) = self.board, self.on_curve(place, after=after)
        bay = board.rank(self._seats, place + (0.25 if after else -0.25))
        closing = self.over(board.pick(self._rows[0], bay), self.points[place])
        shear = board.measure(board.pick(self._rows[1], bay), level, board.up)
        return closing, shear, board.measure(point, closing, board.up) * self.distance
