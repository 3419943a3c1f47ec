"""The body where it stands, with what holds it, before it is cut free."""

from graphstat.plates.dimensioning import Dimensioner
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.structures.forces.plates.given import GivenForces

_MOST_DIMENSIONED = 8  # points


def situation_title(given: GivenForces) -> str:
    shape = given.shape
    if shape.is_a_block:
        return "The block and what holds it"
    if given.body.is_a_point and not shape.is_a_ball:
        return "The point and what holds it"
    return "The body and what holds it"


def situation_extent(given: GivenForces) -> Box:
    box = Box.of([*given.body.places, *given.around.points])
    return box if box.width or box.height else box.grown(0.5)


def draw_situation(given: GivenForces, sizes: Dimensioner | None, pen: Pen) -> None:
    given.draw_body(pen)
    given.draw_loads(pen)
    given.draw_supports(pen)
    body = given.body
    points = list(dict.fromkeys([*(each.at for each in body.supports), *((load.x, load.y) for load in body.loads)]))
    if sizes and len(points) <= _MOST_DIMENSIONED:
        with pen.showing(GIVEN):
            sizes.chain(pen, points, "below", "forces.supports")
            sizes.chain(pen, points, "left", "forces.supports")
