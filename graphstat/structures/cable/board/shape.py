"""A cable under loads that move: the forces on it, in order, and its true pole."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from graphstat.constructions.force_polygon import Force, force_polygon, handy_pole
from graphstat.constructions.funicular import Funicular
from graphstat.constructions.three_points import close_trial
from graphstat.constructions.track import in_order
from graphstat.geometry import Measure, Point
from graphstat.geometry.live_board import ElementRow, LiveBoard
from graphstat.lessons.chain import grid
from graphstat.lessons.drawing import DraggedLoad, FreePoint
from graphstat.lessons.scene import Choice, Dial, Part
from graphstat.model.loads import PointLoad
from graphstat.notation import round_step
from graphstat.structures.cable.analysis.drawing import DrawnCable
from graphstat.structures.cable.construction.trials import Conditions, Hanger, TrialCable, TrialCables
from graphstat.structures.cable.model import SAME_X, Cable, Guided


@dataclass(frozen=True)
class Hung:
    load: DraggedLoad
    dial: Dial
    x: Measure


class _Trials(TrialCables):
    """Here a load may pass the point C, so the string at C is picked. `errors` are those of the last trial."""

    def __init__(self, board: LiveBoard, hangers: Sequence[Hanger], given: Conditions, before: Measure | None) -> None:
        super().__init__(board, hangers, replace(given, through=None), "trial cables")
        self.board, self.through, self.before = board, given.through, before
        self.errors: list[Measure] = []

    def hang(self, slope: Measure, slack: Measure) -> TrialCable:
        board, hung = self.board, super().hang(slope, slack)
        if self.through is not None and self.before is not None:
            corners = board.row(hung.corners)
            string = board.join(board.pick(corners, self.before), board.pick(corners, self.before + 1))
            hung.errors.append(board.measure(self.through, self.abreast(string, self.through), board.up))
        self.errors = hung.errors
        return hung


class LiveCable:
    """One of `through`, `thrust` and `length` has dials. `miss` is the error of the trials, where they matter."""

    def __init__(self, board: LiveBoard, cable: Cable, drawn: DrawnCable) -> None:
        self.board, self.cable, self.drawn, self.scale = board, cable, drawn, drawn.shapes.load
        self.size, step = max(cable.chord, abs(drawn.sag.value)), round_step(cable.span / 100)
        self.level = Dial(board.dial(cable.b[1]), step, cable.b[1] - cable.span / 2, cable.b[1] + cable.span / 2)
        self.a, self.b = board.point(*cable.a), board.plot(cable.b[0], self.level.number)
        self.strips = [piece for piece in drawn.shapes.pieces if piece.strip]
        self.heavy = any(piece.weight for piece in self.strips)
        self.stops, self.hung = self._loads()
        self.xs = board.row([*(each.x for each in self.hung), *(board.number(p.load.x) for p in self.strips)])
        given = self._conditions(step)
        before = None if given.through is None else self.passed(board.coordinates(given.through)[0])
        hangers, self.names = self._hangers()
        forces, thrust, self.miss = self._settled(hangers, given, before)
        self.polygon = force_polygon(board, forces, room=self.size)

        right, up = handy_pole(forces, cable.a[0], cable.span, self.polygon.size)
        # Inclined lines of action would cross one another on the way to a funicular that arches.
        leaning = any(each.line_of_action.dx for each in forces)
        right = max(right, 1.5 * drawn.thrust.value) if leaning else -right
        self.trial_pole = FreePoint.at(board, right, up, self.polygon.size)
        trial = Funicular(board, self.polygon, self.trial_pole.point, self.a)
        if given.through is not None and before is not None:
            self.points = [self.a, given.through, self.b]
            self.trial = close_trial(trial, self.points, (0, before, -1))
            across = self.trial.loci[1]
        else:
            self.points = [self.a, self.b]
            self.trial = close_trial(trial, self.points, (0, -1))
            across = board.parallel(board.up, board.plot(given.thrust or thrust, 0.0))
        self.funicular = Funicular(board, self.polygon, board.meet(self.trial.loci[0], across), self.a)
        # A load along the cable makes no corner; it acts at its own point.
        ends = zip(self.funicular.vertices, forces, strict=True)
        self.corners = [self.a, *(board.either(end, each.point) for end, each in ends), self.b]

    def passed(self, x: Measure) -> Measure:
        """How many forces come before a place."""
        return self.board.rank(self.xs, x - SAME_X * self.cable.span)

    def _loads(self) -> tuple[ElementRow[Point], list[Hung]]:
        """They can stand at round values of x, and between strips. A cable with none is given one of no size."""
        board, cable, drawn = self.board, self.cable, self.drawn
        singles = [
            (replace(piece.load, x=corner.x) if isinstance(piece.load, Guided) else piece.load, name)
            for piece, name, corner in zip(drawn.shapes.pieces, drawn.names, drawn.hung.corners[1:], strict=False)
            if piece.strip is None
        ]
        bounds = [(piece.strip.start, piece.strip.end) for piece in self.strips if piece.strip]
        free = [x for x in grid(cable.a[0], cable.b[0])[0].tolist() if not any(a <= x <= b for a, b in bounds)]
        xs = sorted({*free, *(x for ends in bounds for x in ends), *(load.x for load, _ in singles)})
        xs = [x for x in xs if cable.a[0] < x < cable.b[0]]
        if not singles and xs:
            singles = [(PointLoad(min(xs, key=lambda x: abs(x - cable.a[0] - 0.3 * cable.span)), 0.0), "P")]
        stops = board.row([board.point(x, cable.chord_at(x)) for x in xs])
        typical = max((math.hypot(load.fx, load.fy) for load, _ in singles), default=0.0) or self.scale / 5
        hung = []
        for load, name in singles:
            dial = Dial(board.dial(xs.index(load.x)), 1, 0, len(xs) - 1)
            point = board.pick(stops, dial.number)
            hung.append(Hung(DraggedLoad.at(board, point, load, name, typical), dial, board.coordinates(point)[0]))
        return stops, hung

    def _conditions(self, step: float) -> Conditions:
        """The dial of the length is negative, so that a pull downward lengthens the cable."""
        board, cable = self.board, self.cable
        if cable.through is not None:
            x, y = cable.through
            along = Dial(board.dial(x), step, cable.a[0] + step, cable.b[0] - step)
            self.dials = None if self.strips else along, Dial(board.dial(y), step, y - cable.span, y + cable.span)
            return Conditions(self.a, self.b, board.plot(x if self.strips else along.number, self.dials[1].number))
        if cable.thrust is not None:
            step = round_step(cable.thrust / 40)
            self.dials = (
                None,
                Dial(board.dial(cable.thrust), step, step * round(cable.thrust / 3 / step), 4 * cable.thrust),
            )
            return Conditions(self.a, self.b, thrust=self.dials[1].number)
        assert cable.length is not None
        step = round_step((cable.length - cable.chord) / 20)
        self.dials = None, Dial(board.dial(-cable.length), step, 2 * cable.chord - 3 * cable.length, -cable.span)
        return Conditions(self.a, self.b, length=-self.dials[1].number)

    def _hangers(self) -> tuple[list[Hanger], list[Part]]:
        board, nil = self.board, self.board.number(0.0)
        forces, weights = [each.load.force for each in self.hung], [(nil, nil)] * len(self.hung)
        for piece in self.strips:
            assert piece.strip
            x = piece.load.x
            forces.append(Force(board.line(board.point(x, 0.0), 0.0, -1.0), board.number(-piece.load.fy)))
            weights.append((nil + piece.weight * (x - piece.strip.start), nil + piece.weight * (piece.strip.end - x)))
        befores, afters = (board.row(side) for side in zip(*weights, strict=True))
        hangers, (ordered, turns) = [], in_order(board, forces, self.xs)
        for each, k in zip(ordered, turns, strict=True):
            weight = (board.pick(befores, k), board.pick(afters, k)) if self.heavy else None
            hangers.append(Hanger(each, board.parallel(board.up, each.point), weight))
        names = [each.load.name for each in self.hung] + [f"W{k + 1}" for k in range(len(self.strips))]
        return hangers, [Choice(k, names) for k in turns]

    def _settled(
        self, hangers: list[Hanger], given: Conditions, before: Measure | None
    ) -> tuple[list[Force], Measure, Measure]:
        """An upright load has the same line of action at any level, so it does not wait on the trials."""
        board, start = self.board, self.drawn.shapes.summed.start
        trials = _Trials(board, hangers, given, before)
        found, thrust = trials.settle((start.h, start.v), self.scale)
        leaning = board.total([board.size(board.sideways(each.load.force.line_of_action)) for each in self.hung])
        self.by_trial = board.below(board.number(0.0), leaning + float(self.heavy or given.length is not None))
        miss = board.either(board.total([board.size(error) for error in trials.errors]), board.number(self.size))
        forces = [
            Force(board.choose(self.by_trial, own.force.line_of_action, each.line_of_action), each.size)
            for own, each in zip(hangers, found, strict=True)
        ]
        return forces, thrust, miss * self.by_trial
