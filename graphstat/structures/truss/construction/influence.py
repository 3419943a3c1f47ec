"""The influence lines of a truss, from one force diagram for a unit load at each joint of its deck.

Between two joints the deck shares a load by the lever, so every line is straight from joint to joint.
"""

import numpy as np

from graphstat.constructions.traffic import LoadedLine, PlottedInfluenceLine, place_by_trial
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
        self._polygons: dict[TrussEffect, PlottedInfluenceLine] = {}

    def ordinates(self, effect: TrussEffect) -> list[Measure]:
        return [measured(diagram, effect) for diagram in self.diagrams.values()]

    def heights(self, effect: TrussEffect) -> Array:
        """The ordinates, cleared of rounding error."""
        y = effect.share * np.array([diagram.forces[effect.link].value for diagram in self.diagrams.values()])
        return np.where(np.abs(y) > NOISE * self.size, y, 0.0)

    def plot(self, effect: TrussEffect) -> None:
        """Draw one line whole, in a step of its own."""
        reason = "" if self._polygons else f" {STRAIGHT}"
        self.board.step(f"Measure {effect.words} in each diagram, and plot it under the loaded joint.{reason}")
        self.corners(effect)

    def corners(self, effect: TrussEffect) -> list[Point]:
        return self._polygon(effect).corners()

    def loaded(self, effect: TrussEffect, moving: Moving, sign: int) -> LoadedLine:
        """The load where it gives the greatest effect or, with `sign` = -1, the least."""
        return self._polygon(effect).loaded(place_by_trial(moving, self.x, self.heights(effect), sign))

    def _polygon(self, effect: TrussEffect) -> PlottedInfluenceLine:
        if effect not in self._polygons:
            figure = f"influence line for {effect.words}"
            self._polygons[effect] = PlottedInfluenceLine(self.board, self.x, self.ordinates(effect), figure)
        return self._polygons[effect]
