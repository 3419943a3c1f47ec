"""A cable with one load. Three forces meet at its corner, so their triangle gives the pole, with no trial funicular."""

from dataclasses import replace

from graphstat.constructions.force_polygon import Force, ForcePolygon, force_polygon
from graphstat.constructions.three_forces import close_triangle
from graphstat.geometry import Construction
from graphstat.structures.cable.construction.conditions import Conditions
from graphstat.structures.cable.construction.hangers import Hanger
from graphstat.structures.cable.construction.hanging import HungCable, hang_from, pole_at_thrust
from graphstat.structures.cable.model import Cable

_SQUARE_ENOUGH = 0.02  # the least sine at which a load's line divides the chord clearly


def triangle_through_c(board: Construction, load: Hanger, given: Conditions, *, figure: str) -> HungCable:
    """The third point gives the shape, and the shape gives the forces. The load is laid off in the step in hand."""
    assert given.through is not None
    polygon = force_polygon(board, [load.force], figure=figure)

    board.step(
        "The cable runs straight from each end to the load, and one of its two parts passes C. "
        "Through the ends of the load draw parallels to those parts. They meet at O, and close the triangle of forces."
    )
    end_beside_c = given.b if given.before else given.a
    corner = board.intersect(board.join(end_beside_c, given.through), load.guide or load.force.line_of_action)
    pole = close_triangle(board, polygon, a=given.a, meeting=corner, b=given.b)

    at_corner = Force(board.parallel(load.force.line_of_action, corner), load.force.size)
    chord = board.join(given.a, given.b, role="chord")
    return hang_from(board, replace(polygon, forces=[at_corner]), pole, given, chord)


def divides_the_chord(load: Force, cable: Cable) -> bool:
    line = load.line_of_action
    return abs(line.dy - cable.slope * line.dx) * cable.span / cable.chord > _SQUARE_ENOUGH


def triangle_at_thrust(board: Construction, polygon: ForcePolygon, given: Conditions) -> HungCable:
    """H gives the forces, and the forces give the shape."""
    [load] = polygon.forces
    tail, tip = polygon.vertices
    chord = board.join(given.a, given.b, role="chord")

    board.step(
        "Divide the load between A and B by the law of the lever, and through that point draw a parallel to AB. "
        "O lies on it, at the horizontal distance H from the start of the load, and closes the triangle of forces."
    )
    on_chord = board.intersect(chord, load.line_of_action)
    share_of_a = board.measure(on_chord, given.b, chord) / board.length(chord)
    division = board.divide(tail, tip, share_of_a, role="division-point")
    locus = board.parallel(chord, division, role="locus")
    pole = pole_at_thrust(board, polygon, locus, given)

    board.step("From A draw a parallel to the first side as far as the load, and then one to the other. It ends at B.")
    return replace(hang_from(board, polygon, pole, given, chord), locus=locus)
