"""The influence lines of a truss, from one force diagram for a unit load at each joint of its deck.

Between two joints the deck shares a load by the lever, so every line is straight from joint to joint.
"""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from graphstat.constructions.traffic import LoadedLine, loaded_line, place_by_trial
from graphstat.geometry import Measure, Point
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving
from graphstat.notation import NOISE
from graphstat.structures.truss.construction.drawing import TrussDrawing
from graphstat.structures.truss.construction.joints import MethodOfJoints
from graphstat.structures.truss.model.effects import TrussEffect

STRAIGHT = (
    "A load between two joints is shared between them by the lever, so the line is straight from one to the next."
)


def measured(diagram: MethodOfJoints, effect: TrussEffect) -> Measure:
    force = diagram.forces[effect.link]
    return force if effect.share == 1 else force * effect.share


class TrussInfluenceLines:
    """The drawn lines. The diagram for the load at the joint `example` is drawn first, in a step of its own.

    x: the places of the joints of the deck.
    diagrams: by joint, in the order of the deck.
    size: the greatest ordinate of any line, or 1.
    """

    def __init__(self, drawing: TrussDrawing, example: int) -> None:
        self.board = board = drawing.board
        self.truss = truss = drawing.truss
        self.example = example
        self.x = np.array(truss.deck_x)

        name = truss.joints[example].name
        unknowns = "the redundants and the reactions" if drawing.redundants else "the reactions"
        board.step(
            f"Put a load of 1 at {name}, find {unknowns}, and draw the force diagram."
            f" The force in each bar is the ordinate of its influence line under {name}."
        )
        first = drawing.under_unit_load(example)
        board.step("Do the same with the load at each other joint of the deck.")
        self.diagrams = {joint: first if joint == example else drawing.under_unit_load(joint) for joint in truss.deck}
        board.conclude("Each diagram gives one more ordinate of every line.")
        self.size = max(abs(force.value) for diagram in self.diagrams.values() for force in diagram.forces.values())
        self._plotted: dict[tuple[TrussEffect, int], Point] = {}

    def ordinates(self, effect: TrussEffect) -> list[Measure]:
        return [measured(diagram, effect) for diagram in self.diagrams.values()]

    def heights(self, effect: TrussEffect) -> Array:
        """The ordinates, cleared of rounding error."""
        y = effect.share * np.array([diagram.forces[effect.link].value for diagram in self.diagrams.values()])
        return np.where(np.abs(y) > NOISE * self.size, y, 0.0)

    def plot(self, effect: TrussEffect) -> None:
        """Draw one line whole, in a step of its own."""
        reason = "" if self._plotted else f" {STRAIGHT}"
        self.board.step(f"Measure {effect.words} in each diagram, and plot it under the loaded joint.{reason}")
        self.corners(effect)

    def corners(self, effect: TrussEffect) -> list[Point]:
        return [self._corner(effect, k) for k in range(len(self.x))]

    def _corner(self, effect: TrussEffect, k: int) -> Point:
        """The point of a line under one joint of the deck. It is plotted when it is first wanted."""
        if (effect, k) not in self._plotted:
            foot = self.board.point(float(self.x[k]), 0.0, figure=f"influence line for {effect.words}")
            ordinate = measured(self.diagrams[self.truss.deck[k]], effect)
            self._plotted[effect, k] = self.board.lay_off(foot, self.board.up, ordinate, role="influence-line")
        return self._plotted[effect, k]

    def loaded(self, effect: TrussEffect, moving: Moving, sign: int) -> LoadedLine:
        """The load where it gives the greatest effect or, with `sign` = -1, the least."""
        placement = place_by_trial(moving, self.x, self.heights(effect), sign)
        ordinates = [self._ordinate_at(effect, x) for x, _ in placement.loads]
        return loaded_line(self.board, placement, ordinates, self._strips(effect, placement.stretches))

    def _strips(self, effect: TrussEffect, stretches: Sequence[tuple[float, float]]) -> list[tuple[Measure, float]]:
        """The middle ordinate and the width of each straight piece under a lane load."""
        strips = []
        for start, end in stretches:
            joints_between = [x for x in self.truss.deck_x if start < x < end]
            for left, right in pairwise([start, *joints_between, end]):
                strips.append((self._ordinate_at(effect, (left + right) / 2), right - left))
        return strips

    def _ordinate_at(self, effect: TrussEffect, x: float) -> Measure:
        board = self.board
        panel = bisect_right(self.truss.deck_x, x, lo=1, hi=len(self.x) - 1) - 1
        side = board.join(self._corner(effect, panel), self._corner(effect, panel + 1))
        foot = board.point(x, 0.0, figure=side.figure)
        on_line = board.intersect(side, board.parallel(board.up, foot))
        return board.measure(foot, on_line, board.up, role="ordinate")
