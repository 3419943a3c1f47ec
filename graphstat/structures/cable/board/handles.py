"""The givens of a cable as dials: its loads, the level of B, and its third point, thrust or length."""

import math
from dataclasses import dataclass, replace

from graphstat.geometry import Measure
from graphstat.geometry.live_board import LiveBoard
from graphstat.lessons.chain import grid
from graphstat.lessons.drawing import DraggedLoad
from graphstat.lessons.scene import Dial
from graphstat.model.loads import PointLoad
from graphstat.notation import round_step
from graphstat.structures.cable.construction.case import DrawnCable
from graphstat.structures.cable.construction.conditions import Conditions
from graphstat.structures.cable.model import Cable, Guided


@dataclass(frozen=True)
class HungLoad:
    """A single load on a cable, with the dial that moves it and the x at which it then hangs."""

    load: DraggedLoad
    dial: Dial
    x: Measure


class CableDials:
    """All that can be dragged on one case of a cable.

    `fixing` is the dial of what fixes the shape: the level of C, the thrust or the length. `along` moves C sideways,
    where no strips are in its way.
    """

    def __init__(self, board: LiveBoard, cable: Cable, drawn: DrawnCable) -> None:
        self._board = board
        self._cable = cable
        self._drawn = drawn
        self._step = round_step(cable.span / 100)
        self.strips = [piece for piece in drawn.pieces if piece.strip]

        x, y = cable.b
        self.level = Dial(board.dial(y), self._step, least=y - cable.span / 2, most=y + cable.span / 2)
        self.along: Dial | None = None
        self.given = self._conditions(Conditions(board.point(*cable.a), board.plot(x, self.level.number)))

        singles = self._singles()
        self._xs = self._free_places([load.x for load in singles])
        self.stops = board.row([board.point(x, cable.chord_at(x)) for x in self._xs])
        if not singles and self._xs:
            # A load of no size, to be pulled out.
            x = min(self._xs, key=lambda x: abs(x - cable.a[0] - 0.3 * cable.span))
            singles = [PointLoad(x, 0.0, name="P")]
        heaviest = max((math.hypot(load.fx, load.fy) for load in singles), default=0.0)
        self.loads = [self._hung(load, typical=heaviest or drawn.expected.load / 5) for load in singles]

    def _conditions(self, ends: Conditions) -> Conditions:
        board = self._board
        cable = self._cable
        if cable.through is not None:
            x, y = cable.through
            step = self._step
            self.fixing = Dial(board.dial(y), step, least=y - cable.span, most=y + cable.span)
            if self.strips:
                return replace(ends, through=board.plot(x, self.fixing.number))
            self.along = Dial(board.dial(x), step, least=cable.a[0] + step, most=cable.b[0] - step)
            return replace(ends, through=board.plot(self.along.number, self.fixing.number))

        if cable.thrust is not None:
            step = round_step(cable.thrust / 40)
            least = step * round(cable.thrust / 3 / step)
            self.fixing = Dial(board.dial(cable.thrust), step, least=least, most=4 * cable.thrust)
            return replace(ends, thrust=self.fixing.number)

        assert cable.length is not None
        step = round_step((cable.length - cable.chord) / 20)
        longest = 3 * cable.length - 2 * cable.chord
        # The dial is the length made negative, so that a pull downward lengthens the cable.
        self.fixing = Dial(board.dial(-cable.length), step, least=-longest, most=-cable.span)
        return replace(ends, length=-self.fixing.number)

    def _singles(self) -> list[PointLoad]:
        """The single loads, named. One that was given by its line of action is taken where it hangs."""
        drawn = self._drawn
        singles = []
        for piece, name, corner in zip(drawn.pieces, drawn.names, drawn.hung.corners[1:-1], strict=True):
            if piece.strip is None:
                x = corner.x if isinstance(piece.load, Guided) else piece.load.x
                singles.append(replace(piece.load, x=x, name=name))
        return singles

    def _free_places(self, starts: list[float]) -> list[float]:
        """A load can hang at round values of x, between strips, and where any load starts."""
        left, right = self._cable.a[0], self._cable.b[0]
        strips = [piece.strip for piece in self.strips if piece.strip]
        places = set(starts)
        for strip in strips:
            places |= {strip.start, strip.end}
        fine, _ = grid(left, right)
        places |= {x for x in fine.tolist() if not any(strip.start <= x <= strip.end for strip in strips)}
        return sorted(x for x in places if left < x < right)

    def _hung(self, load: PointLoad, typical: float) -> HungLoad:
        board = self._board
        dial = Dial(board.dial(self._xs.index(load.x)), step=1, least=0, most=len(self._xs) - 1)
        point = board.pick(self.stops, dial.number)
        x, _ = board.coordinates(point)
        return HungLoad(DraggedLoad.at(board, point, load, load.name, typical), dial, x)
