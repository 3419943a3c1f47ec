"""A beam on a live board: the dials of its loads, supports, hinges and pole, and the construction on them."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from graphstat.constructions.force_polygon import handy_pole
from graphstat.constructions.track import Track
from graphstat.geometry import Point
from graphstat.geometry.live_board import LiveBoard
from graphstat.lessons.chain import Chain, grid
from graphstat.lessons.drawing import FreePoint, told_place
from graphstat.lessons.scene import Dial, Handle, Panel, Part, Spot
from graphstat.model.axis import SAME_PLACE
from graphstat.model.loads import Case, LineLoad, PointLoad
from graphstat.notation import round_step
from graphstat.sheet import symbols
from graphstat.sheet.style import INK, LETTER, TINTS, Style
from graphstat.structures.beam.construction.dragged import DraggedBeam, DraggedFunicular, TrackPlaces, running_load
from graphstat.structures.beam.construction.given import StiffnessAndSettlement
from graphstat.structures.beam.construction.lengthwise import LoadsAlong
from graphstat.structures.beam.construction.load_line import Trapezium
from graphstat.structures.beam.construction.loads import mark_beam, resolve
from graphstat.structures.beam.construction.release import UnitMovements, settle
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.model.loads import load_places, loads_across, loads_along
from graphstat.structures.beam.plates.supports import draw_support, extra_depth_of

CLEAR = 1.4  # mm between the axis and the tip of a load


class BeamHandles:
    """A beam under the loads of a `case`, and its construction, `closed`.

    rolling: the case has no loads of its own, and a load of 1 only rolls along.
    force, moment: the size of such results, by which the pole is placed.
    stops: more places for a load to stand at.
    """

    def __init__(
        self,
        board: LiveBoard,
        beam: Beam,
        case: Case,
        *,
        rolling: bool = False,
        force: float,
        moment: float,
        stops: Sequence[float] = (),
    ) -> None:
        self.board = board
        self.beam = beam
        self.base = base = mark_beam(board, beam)
        self.places = places = TrackPlaces(base, _track_places(beam, case, stops))
        self.chain = chain = self._chain(case, rolling=rolling)
        self.scale = max(chain.scale, force)
        self.pole = self._pole(moment)
        # On inclined supports alone, a beam is a mechanism wherever their reactions meet in a point.
        self._dials = {} if rolling or beam.leans_on_inclined_supports else self._support_dials()
        for x, dial in self._dials.items():
            base.points[x] = places.point(dial.number)

        self.funicular = DraggedFunicular(
            places,
            chain.loads,
            self.pole.point,
            single_places=[each.place for each in chain.placed],
            load_ends=[places.nearest(x) for load in loads_across(case) for x in (load.start, load.end)],
        )
        pushes = [resolve(base, each.load.force).along for each in chain.placed]
        along = LoadsAlong(pushes, [self._spread_along(load) for load in loads_along(case)])
        given = StiffnessAndSettlement(board, beam, beam.movements(case), case)
        settled, self.release = settle(self.funicular, given, along, UnitMovements(beam))
        self.closed = DraggedBeam(self.funicular, settled, along)

    def _spread_along(self, load: LineLoad) -> Trapezium:
        first, last = self.board.numbers([load.first, load.last])
        return Trapezium(self.base, self.cut(load.start), self.cut(load.end), first, last)

    def _chain(self, case: Case, *, rolling: bool) -> Chain:
        """A case with no single load is given one to pull."""
        beam = self.beam
        places = self.places
        _, coarse = grid(0.0, beam.length)
        strip_ends = {places.nearest(x) for x in (*beam.knots, *load_places(case), *coarse.tolist())}
        track = Track(places.points, running_load(case, np.array(places.x)), sorted(strip_ends))
        loads = [(load, places.nearest(load.x)) for load in case.loads]
        if not loads:
            spare = PointLoad(0.0, 0.0, fx=0.0, fy=-1.0 if rolling else 0.0, name="P")
            loads.append((spare, places.nearest(0.3 * beam.length)))
        may_lean = beam.is_held_lengthwise and not rolling
        return Chain(self.board, track, loads, turns=may_lean, vertical=True, origin=beam.origin)

    def _pole(self, moment: float) -> FreePoint:
        """At a round distance, far enough that no ordinate is over a seventh of the length."""
        length = self.beam.length
        distance, level = handy_pole(self.chain.loads.forces, 0.0, length, self.scale)
        distance = max(distance, 7 * moment / length)
        step = round_step(distance / 8)
        return FreePoint.at(self.board, step * round(distance / step), level, self.scale)

    def _support_dials(self) -> dict[float, Dial]:
        """By the x at which each support or hinge starts.

        Each may go nearly halfway to its neighbours, so that they keep their order and the beam stands. Where
        the stiffness counts, each keeps to its own stretch.
        """
        beam = self.beam
        still = {
            support.x
            for support in beam.supports
            if support.takes_couple or not support.takes_fy or support.x in beam.hinges
        }
        changes = set() if beam.closes_by_statics else {stretch.start for stretch in beam.stretches[1:]}
        still |= changes
        starts = sorted({*beam.seats, *beam.hinges, *changes})
        indices = [self.places.nearest(x) for x in starts]
        dials = {}
        for k, (x, index) in enumerate(zip(starts, indices, strict=True)):
            least = 0 if k == 0 else (indices[k - 1] + index) // 2 + 1
            most = len(self.places.x) - 1 if x == starts[-1] else (indices[k + 1] + index - 1) // 2
            if x not in still and least < most:
                dials[x] = Dial(self.board.dial(index), step=1, least=least, most=most)
        return dials

    def at(self, x: float) -> Point:
        """Where the support or the hinge that starts at x now stands."""
        return self.base.points[x]

    def cut(self, x: float) -> Point:
        """The point of the axis at x, which stays there."""
        return self.places.points[self.places.nearest(x)]

    def draw_beam(self, panel: Panel) -> None:
        beam = self.beam
        left = self.cut(0.0)
        right = self.cut(beam.length)
        outline = [Spot(left, 0.0, 0.8), Spot(right, 0.0, 0.8), Spot(right, 0.0, -0.8), Spot(left, 0.0, -0.8)]
        panel.shape(outline, Style(INK, 0.3, fill=TINTS[INK]), "beam")
        for support in beam.supports:
            point = self.at(support.x)
            outward = -1.0 if support.x < beam.length / 2 else 1.0
            panel.symbol(point, partial(draw_support, beam=beam, support=support, half=0.0))
            panel.label(support.name, Spot(point, 4.8 * outward, -1.6), LETTER)
        for x in beam.hinges:
            panel.symbol(self.at(x), symbols.hinge)

        names = {x: f"Hinge {k}" for k, x in enumerate(beam.hinges, start=1)}
        names |= {support.x: f"Support {support.name}" for support in beam.supports}
        depths = {support.x: 8.6 + extra_depth_of(beam, support) for support in beam.supports}
        for x, dial in self._dials.items():
            point = self.at(x)
            place = told_place(self.base.run(self.base.origin, point), beam.origin.x, beam.length)
            says: list[Part] = ["x = ", *place, f" {panel.unit}"]
            grip = Spot(point, 0.0, -depths.get(x, 0.0))
            panel.handle(Handle("track", names[x], grip, (dial, None), says, self.chain.points))


def _track_places(beam: Beam, case: Case, stops: Sequence[float]) -> list[float]:
    """Wherever anything stands, and the round places that are clear of those."""
    taken = [*beam.knots, *load_places(case), *beam.stations.values(), *stops]
    rounds, _ = grid(0.0, beam.length)
    from_taken = np.abs(rounds[:, None] - np.array(taken)).min(axis=1)
    clear = rounds[from_taken > 1e3 * SAME_PLACE * beam.length]
    return sorted({*taken, *clear.tolist()})
