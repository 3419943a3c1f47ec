"""Forces reduced to their resultant by a funicular, which also finds any reactions. The sheet and the board use it."""

from dataclasses import dataclass

import numpy as np

from graphstat.constructions.change_of_pole import ChangeOfPole, change_pole
from graphstat.constructions.closing_line import Reactions, reactions
from graphstat.constructions.force_polygon import ForcePolygon, force, force_polygon
from graphstat.constructions.funicular import Funicular, Pole, funicular
from graphstat.constructions.resultant import Resultant, resultant
from graphstat.geometry import Construction, Measure
from graphstat.model.loads import Case
from graphstat.structures.forces.model import PinAndRoller

_LEAD = 0.22  # of the diagram's size: how far along the first force the funicular begins


@dataclass(frozen=True)
class Reduction:
    """What the construction finds: `reactions` if there are supports, and `change` if there is a second pole.

    `misses` is how far each meeting of matching strings lies off the polar axis.
    """

    funicular: Funicular
    resultant: Resultant
    reactions: Reactions | None
    change: ChangeOfPole | None
    misses: list[Measure]


def lay_off_forces(board: Construction, case: Case) -> ForcePolygon:
    board.step("Lay off the forces end to end, to scale: the force polygon.")
    forces = [force(board, (load.x, load.y), load.fx, load.fy, couple=load.m) for load in case.loads]
    return force_polygon(board, forces, figure=f"forces of {case.name}")


def reduce_forces(
    board: Construction,
    polygon: ForcePolygon,
    supports: PinAndRoller | None,
    pole: Pole,
    second_pole: Pole | None = None,
) -> Reduction:
    board.step("Choose a pole and draw its rays. Draw each string parallel to its ray, as far as the next force.")
    if supports is None:
        first = polygon.forces[0]
        start = board.lay_off(first.point, first.line_of_action, _LEAD * diagram_size(polygon))
        drawn = funicular(board, polygon, pole, through=start)
        held = None
    else:
        pin = board.point(*supports.pin.at, role="support")
        roller = board.point(*supports.roller.at, role="support")
        along_roller = board.line(roller, *supports.direction, role="reaction")
        held = reactions(board, polygon, pin, along_roller, pole)
        drawn = held.funicular

    board.step("Prolong the first and last strings: the resultant passes through the point where they meet.")
    found = resultant(drawn)

    change = None
    misses = []
    if second_pole is not None:
        board.step(
            "Draw the funicular of a second pole. "
            "Matching strings of the two meet on one line, the polar axis, which is parallel to the line of the poles."
        )
        change = change_pole(drawn, second_pole)
        misses = [board.offset(meeting, change.polar_axis) for meeting in change.meetings.values()]
    return Reduction(drawn, found, held, change, misses)


def diagram_size(polygon: ForcePolygon) -> float:
    """The width or the height that the forces' points take up, whichever is greater."""
    points = [tuple(each.point) for each in polygon.forces]
    return float(np.ptp(points, axis=0).max()) or 1.0
