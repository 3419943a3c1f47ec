"""The graphical route. Every answer is measured off the board, and each step has a caption."""

from dataclasses import dataclass

from graphstat.constructions.closing_line import Closing, close_on_verticals
from graphstat.constructions.force_polygon import force, force_polygon
from graphstat.constructions.funicular import Funicular, funicular
from graphstat.geometry import Construction, Measure
from graphstat.model.loads import Case

from .model import Lever


@dataclass(frozen=True)
class DrawnLever:
    """The elements that the plate shows. The `effort` is positive downward, and the `reaction` upward."""

    case: Case
    funicular: Funicular
    closing: Closing
    effort: Measure
    reaction: Measure


def balance(board: Construction, lever: Lever, case: Case) -> DrawnLever:
    board.step("Lay off the loads end to end, to scale.")
    loads = [force(board, (load.x, 0.0), fy=load.fy) for load in case.loads]
    polygon = force_polygon(board, loads, figure=f"forces of {case.name}")

    board.step("Choose a pole, and draw each string parallel to its ray.")
    drawn = funicular(board, polygon)

    board.step("Close the funicular between the fulcrum and the effort, and draw a ray parallel to the closing line.")
    fulcrum = board.point(0.0, 0.0)
    handle = board.point(lever.arm, 0.0)
    closing = close_on_verticals(drawn, first=0, last=len(loads), start=fulcrum, end=handle)

    board.step("That ray cuts off the effort beyond the loads. The fulcrum carries them all.")
    effort = board.measure(closing.division, polygon.vertices[-1], board.up)
    reaction = board.measure(closing.division, polygon.vertices[0], board.up)
    return DrawnLever(case, drawn, closing, effort, reaction)
