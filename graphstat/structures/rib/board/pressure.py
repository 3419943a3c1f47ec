"""The line of pressure of a rib under loads that move, and what is measured from it."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from graphstat.constructions.elastic.redundants import Redundant
from graphstat.constructions.force_polygon import force, handy_pole
from graphstat.constructions.funicular import Funicular
from graphstat.constructions.three_points import trial_funicular
from graphstat.geometry import Measure, Point
from graphstat.lessons.chain import Chain
from graphstat.lessons.drawing import FreePoint
from graphstat.lessons.scene import Dial
from graphstat.model.loads import PointLoad
from graphstat.structures.rib.board.shape import RibShape
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.construction.reactions import measure_reactions


class LivePressure:
    """Redundants are read from the funiculars of the elastic weights; `drawn` supplies what no point load causes."""

    def __init__(
        self, shape: RibShape, chain: Chain, redundants: Sequence[Redundant], drawn: DrawnRibCase | None = None
    ) -> None:
        self.shape, self.chain, self.board, self.size = shape, chain, shape.board, shape.rib.axis.size
        board, polygon, supports = self.board, chain.loads.polygon, shape.supports
        self.hinge_dial: Dial | None = None
        self.hinge_stops, place = self._hinge_stops(), shape.place(shape.rib.hinge)
        hinge: Measure = board.number(place)
        if supports.determinate:
            self.hinge_dial = Dial(board.dial(self.hinge_stops.index(place)), 1, 0, len(self.hinge_stops) - 1)
            hinge = board.pick(board.numbers(self.hinge_stops), self.hinge_dial.number)
        self.hinge, before = board.pick(chain.points, hinge), chain.loads.passed(hinge, after=True)
        ordinates = [self._ordinates(each) for each in redundants]
        self.upward = [rows[[unit.fy for unit in self._kinds].index(1)] for rows in ordinates]
        rests = self._rests(drawn) if drawn else [0.0] * len(redundants)
        self.found = [self._sum(rows) + rest for rows, rest in zip(ordinates, rests, strict=True)]
        moment = None
        if supports.pinned:
            self.trial_pole = FreePoint.at(board, *self._trial_pole(drawn), polygon.size)
        if supports.determinate:
            hinges = shape.a, self.hinge, shape.b
            self.trial = trial_funicular(board, polygon, hinges, (0, before, -1), self.trial_pole.point)
            pole = board.meet(self.trial.loci[0], self.trial.loci[1])
        elif supports.pinned:
            self.trial = trial_funicular(board, polygon, (shape.a, shape.b), (0, -1), self.trial_pole.point)
            upright = board.parallel(board.up, board.lay_off(polygon.vertices[-1], board.across, -self.found[0]))
            pole = board.meet(self.trial.loci[0], upright)
        else:
            parts = zip(*([part.value for part in each.at_a()] for each in redundants), strict=True)
            fx, fy, moment = (board.total([x * by for x, by in zip(self.found, part, strict=True)]) for part in parts)
            self.tip = board.pick(board.row(polygon.vertices), before if supports.inner_hinge else 0)
            pole = board.lay_off(board.lay_off(self.tip, board.across, -fx), board.up, -fy)
            moment = moment - chain.loads.moment_before(before, shape.a) if supports.inner_hinge else moment
        self.funicular = Funicular(board, polygon, pole, shape.a, moment)
        *self.reactions, self.thrust = measure_reactions(self.funicular, shape.a, shape.b, tied=bool(shape.rib.tie))

    def _hinge_stops(self) -> list[int]:
        """Anywhere between the supports but inside a strip."""
        inside = {k for strip in self.chain.loads.strips for k in range(strip.first + 1, strip.last)}
        return [k for k in range(1, len(self.shape.points) - 1) if k not in inside]

    @cached_property
    def _kinds(self) -> list[PointLoad]:
        """Unit loads to the right, upward and anticlockwise, as far as the loads can have such parts."""
        forces = [each.load for each in self.chain.placed]
        wanted = any(load.angle for load in forces), True, any(load.force.couple is not None for load in forces)
        return [
            PointLoad(0, 0, fx, fy, m) for (fx, fy, m), used in zip(np.eye(3).tolist(), wanted, strict=True) if used
        ]

    def _ordinates(self, redundant: Redundant) -> list[list[float]]:
        """For each kind of unit load, the redundant that it causes from each place."""
        scrap, shape = redundant.weights.board, self.shape
        places = list(zip(shape.points, shape.positions.tolist(), strict=True))

        def work(unit: PointLoad, point: Point, position: float) -> float:
            load = force(scrap, (point.x, point.y), unit.fx, unit.fy, couple=unit.m)
            return redundant.weights.work(load, position, redundant.datum_at(position)).value

        return [[work(unit, *place) / redundant.flexibility.value for place in places] for unit in self._kinds]

    def _sum(self, ordinates: list[list[float]]) -> Measure:
        board, terms = self.board, []
        for unit, row in zip(self._kinds, map(board.numbers, ordinates), strict=True):
            for each in self.chain.placed:
                load = each.load.force
                tip = board.lay_off(load.point, load.line_of_action, load.size)
                part = load.couple if unit.m else board.measure(load.point, tip, board.across if unit.fx else board.up)
                terms += [] if part is None else [part * board.pick(row, each.place)]
        return board.total(terms)

    def _rests(self, drawn: DrawnRibCase) -> list[float]:
        """What the strips, temperature and spread add to each redundant, as the sheet has it."""
        return [
            (
                found.strain.value
                + sum(t.value for t, p in zip(found.terms, drawn.strips.pieces, strict=True) if p.is_strip)
            )
            / found.redundant.flexibility.value
            for found in drawn.redundants
        ]

    def _trial_pole(self, drawn: DrawnRibCase | None) -> tuple[float, float]:
        forces, span = self.chain.loads.forces, self.shape.rib.axis.span
        if drawn and drawn.trial and any(abs(each.line_of_action.dx) > 1e-9 for each in forces):
            return drawn.trial.funicular.pole.x, drawn.trial.funicular.pole.y
        return handy_pole(forces, 0.0, span, self.chain.loads.polygon.size)

    def cut(self, place: int, *, after: bool = False) -> dict[str, Measure]:
        """N, V and M just before any load at a place; at A, just inside the rib."""
        board, tangent = self.board, self.shape.tangents[place]
        tip, moment = self.chain.loads.cut(self.funicular, place, after=after or not place)
        normal = board.perpendicular(tangent, tangent.start)
        pole = self.funicular.pole
        return {"N": board.measure(tip, pole, tangent), "V": board.measure(pole, tip, normal), "M": -moment}
